import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { MarkdownPlugins } from '@explainer/content/internal';
import type { PluginInstance } from './instance.ts';

/** What plugins say once, before any content is read. */
export interface PluginSetup {
  /** The topmost first. */
  themePaths: string[];
  clientModules: string[];
  watched: string[];
  markdown: MarkdownPlugins;
  viteConfigs: object[];
}

/** A watcher takes no globs, so the folder before the first wildcard stands for one. */
const withoutGlob = (path: string | URL) =>
  typeof path === 'string' ? path.replace(/[^\\/]*[*?{].*$/, '') || '.' : path;

export async function readPluginSetup(instances: readonly PluginInstance[]): Promise<PluginSetup> {
  const setup: PluginSetup = { themePaths: [], clientModules: [], watched: [], markdown: {}, viteConfigs: [] };
  for (const instance of instances) {
    const locate = (reference: string | URL) => instance.locate(reference);
    await instance.call('getThemePath', undefined, (reference) => {
      if (!existsSync(locate(reference))) throw new Error(`There is no folder "${reference}".`);
      setup.themePaths.unshift(locate(reference));
    });
    await instance.call('getClientModules', undefined, (modules) => setup.clientModules.push(...modules.map(locate)));
    await instance.call('getPathsToWatch', undefined, (paths) =>
      setup.watched.push(...paths.map((path) => resolve(instance.origin.root, locate(withoutGlob(path))))),
    );
    await instance.call('getMarkdownPlugins', undefined, (added) => {
      for (const kind of ['mdastPlugins', 'hastPlugins'] as const) {
        const plugins = [...(setup.markdown[kind] ?? []), ...(added[kind] ?? [])];
        if (plugins.length > 0) Object.assign(setup.markdown, { [kind]: plugins });
      }
    });
    await instance.call('configureVite', undefined, (config) => setup.viteConfigs.push(config));
  }
  return setup;
}
