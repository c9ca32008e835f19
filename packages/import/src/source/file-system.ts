import type { SourceFolder } from './folder.ts';
import { resolvePath } from './paths.ts';
import { asText, type Data, dig } from './values.ts';

/** What stands for `node:fs` in a config: it lists the old site's folders and reads its JSON, and does no more. */
export function fileSystemOf(source: SourceFolder, folder: string): Data {
  const pathOf = (given: unknown) => resolvePath(folder, asText(given) ?? '\u{fffd}');
  const statSync = (given: unknown) => ({
    isDirectory: () => source.isFolder(pathOf(given)),
    isFile: () => source.isFile(pathOf(given)),
  });
  const calls = {
    statSync,
    lstatSync: statSync,
    existsSync: (given: unknown) => source.isFile(pathOf(given)) || source.isFolder(pathOf(given)),
    readFileSync: (given: unknown) =>
      /\/[^./][^/]*\.json$/.test(pathOf(given)) ? source.text(pathOf(given)) : undefined,
    readdirSync(given: unknown, options: unknown) {
      const names = [...new Set(source.list(pathOf(given)).map((path) => path.replace(/\/.*/, '')))];
      return dig(options, 'withFileTypes')
        ? names.map((name) => ({ name, ...statSync(`${pathOf(given)}/${name}`) }))
        : names;
    },
  };
  return { ...calls, default: calls };
}
