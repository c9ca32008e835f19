import { globSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { PluginInstance } from './instance.ts';

interface Loaded {
  content: unknown;
  stamp: string;
  /** Files and folders. A watcher takes no globs, so the folder before the first wildcard stands for one. */
  watched: string[];
}

const loaded = new WeakMap<PluginInstance, Loaded>();

const withoutGlob = (path: string | URL) =>
  typeof path === 'string' ? path.replace(/[^\\/]*[*?{].*$/, '') || '.' : path;

/** Changes when a file at or below one of the paths does. */
function stampOf(paths: readonly string[]): string {
  const stat = (path: string) => statSync(path, { throwIfNoEntry: false });
  const exclude = ['**/node_modules', '**/dist'];
  const filesOf = (cwd: string) =>
    stat(cwd)?.isDirectory() ? globSync('**', { cwd, exclude }).map((file) => join(cwd, file)) : [cwd];
  return JSON.stringify(paths.flatMap(filesOf).map((file) => [file, stat(file)?.mtimeMs, stat(file)?.size]));
}

/**
 * A plugin's content. It is loaded again only after a change to a path that the plugin watches, so a slow
 * `loadContent` does not hold up every edit in dev. What it watches is known even if loading fails.
 */
export async function loadContentOf(instance: PluginInstance, watch: (paths: string[]) => void): Promise<unknown> {
  const known = loaded.get(instance);
  const before = known && stampOf(known.watched);
  if (known && known.stamp === before) {
    watch(known.watched);
    return known.content;
  }
  const loading = instance.call('loadContent', undefined);
  await Promise.allSettled([loading]);
  const toPath = (path: string | URL) => resolve(instance.origin.root, instance.locate(withoutGlob(path)));
  const watched = (await instance.call('getPathsToWatch', undefined, (paths) => paths.map(toPath))) ?? [];
  watch(watched);
  const content = await loading;
  loaded.set(instance, { content, watched, stamp: before ?? stampOf(watched) });
  return content;
}
