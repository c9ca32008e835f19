import { posix } from 'node:path';

export const slashed = (path: string): string => path.replaceAll('\\', '/');

/** `path` from `folder`, or itself if it is absolute. Never ends in a slash. */
export const resolvePath = (folder: string, path: string): string =>
  (/^(\/|[A-Za-z]:[/\\])/.test(path) ? posix.normalize(slashed(path)) : posix.join(folder, slashed(path))).replace(
    /(?<=.)\/$/,
    '',
  );

/** The file that a path written in `from` names. One from the root starts at the site's folder. */
export function resolveFile(
  from: string,
  path: string,
  site: { folder: string; aliases?: Record<string, string> },
): string {
  const [alias, folder] =
    Object.entries({ ...site.aliases, '/': site.folder }).find(([start]) => path.startsWith(start)) ?? [];
  return alias && folder
    ? posix.join(folder, path.slice(alias.length))
    : posix.join(posix.dirname(from), slashed(path));
}

/** The part of `file` below `folder`, or nothing if it is elsewhere. */
export const below = (folder: string, file: string): string | undefined =>
  file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;

export const PAGE_FILE = /\.(mdx?|markdown|mdoc)$/i;

export const keyOf = (path: string): string => path.normalize().replace(PAGE_FILE, '');

/** A relative path as links spell it, starting with `./` or `../`. */
export function wayTo(fromFile: string, file: string): string {
  const way = posix.relative(`/${posix.dirname(fromFile)}`, `/${file}`);
  return way.startsWith('../') ? way : `./${way}`;
}

/** A label or title as the name of a folder. */
export const toFolderName = (label: string): string =>
  [...label.toLowerCase().matchAll(/[\p{L}\p{M}\p{N}]+/gu)].slice(0, 8).join('-').slice(0, 60);
