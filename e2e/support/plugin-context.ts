import type { PluginContext } from '@explainer/config';
import { resolveConfig } from '@explainer/config/internal';
import { createPluginContext } from '../../packages/astro/src/plugins/context.ts';

/** What the build hands a plugin of the site at `root`, for a test that needs no build. */
export const pluginContext = (root: string, config: object = {}): PluginContext =>
  createPluginContext(root, resolveConfig(config).config);
