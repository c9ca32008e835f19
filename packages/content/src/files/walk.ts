import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Problem } from '@explainer/logger/internal';
import { MAX_DEPTH, tooDeep } from './faults.ts';

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The names of the folders in `folder`, sorted, without those that start with a dot or an underscore. */
export function listFolders(root: string, folder: string): string[] {
  const path = join(root, folder);
  if (!existsSync(path)) return [];
  const isFolder = (name: string) => existsSync(join(path, name)) && statSync(join(path, name)).isDirectory();
  return readdirSync(path)
    .filter((name) => !/^[._]/.test(name) && isFolder(name))
    .sort();
}

function linkFault(root: string, path: string, ancestors: readonly string[]): string | undefined {
  if (!existsSync(path)) return 'This symlink points to nothing, or is part of a loop.';
  const target = realpathSync(path);
  if (!isInside(realpathSync(root), target)) return 'This symlink leaves the repository.';
  const isLoop = ancestors.some((ancestor) => isInside(target, ancestor));
  return isLoop ? 'This symlink makes a loop: it points to a folder that holds it.' : undefined;
}

/** Every file below `folder`, from the root, in a fixed order. Hidden files are left out. */
export function listFiles(root: string, folder: string, problems: Problem[], above: readonly string[] = []): string[] {
  const path = join(root, folder);
  if (!existsSync(path)) return [];
  if (above.length > MAX_DEPTH) {
    problems.push(...tooDeep(folder).problems);
    return [];
  }
  const ancestors = [...above, realpathSync(path)];
  const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const file = `${folder}/${entry.name}`;
    const message = entry.isSymbolicLink() && linkFault(root, join(root, file), ancestors);
    if (message) {
      problems.push({ file, message, hint: 'Remove it, or put the files themselves here.' });
      return [];
    }
    const kind = entry.isSymbolicLink() ? statSync(join(root, file)) : entry;
    if (kind.isDirectory()) return listFiles(root, file, problems, ancestors);
    return kind.isFile() ? [file] : [];
  });
}
