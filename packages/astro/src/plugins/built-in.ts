import type { Plugin, PluginContext } from '@explainer/config';
import type { AppReading } from '@explainer/content/internal';
import { labelsPlugin } from './labels.ts';

export interface BuiltInPlugin<Content = unknown> extends Plugin<Content> {
  /** In place of `loadContent`, for a plugin whose content is the app's own. */
  readApp?(reading: AppReading): Content | Promise<Content>;
}

/** Explainer's own plugins, which run before the site's. `preview` is true in dev. */
export function builtInPlugins(_context: PluginContext, _preview: boolean): BuiltInPlugin[] {
  return [labelsPlugin];
}
