import { type Config, loadConfig } from '@explainer/config/internal';
import { stopOnErrors } from '@explainer/logger/internal';
import { createPluginContext } from './context.ts';
import type { PluginInstance } from './instance.ts';
import { loadPlugins } from './load.ts';

/** A site's own plugins, for a command that builds no app. */
export async function openPlugins(root: string): Promise<{ config: Config; plugins: PluginInstance[] }> {
  const { config, problems } = await loadConfig(root);
  stopOnErrors(problems);
  return { config, plugins: await loadPlugins(createPluginContext(root, config)) };
}
