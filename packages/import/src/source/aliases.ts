import type { SourceFolder } from './folder.ts';
import { resolvePath } from './paths.ts';
import { asList, asRecord, asText, dig } from './values.ts';

/** The folder for each start of a path that `tsconfig.json` or the `imports` of `package.json` define. */
export function aliasesOf(source: SourceFolder, folder: string): Record<string, string> {
  const options = dig(
    source.data(`${folder}/tsconfig.json`) ?? source.data(`${folder}/jsconfig.json`),
    'compilerOptions',
  );
  const within = (base: string, table: unknown) =>
    Object.entries(asRecord(table)).flatMap(([pattern, targets]): [string, string][] => {
      const target = asText(asList(targets)[0]);
      const isFolder = /.\*$/.test(pattern) && target?.endsWith('*');
      return isFolder && target ? [[pattern.slice(0, -1), resolvePath(base, target.slice(0, -1))]] : [];
    });
  const entries = [
    ...within(folder, dig(source.data(`${folder}/package.json`), 'imports')),
    ...within(resolvePath(folder, asText(dig(options, 'baseUrl')) ?? '.'), dig(options, 'paths')),
  ];
  return Object.fromEntries(entries.sort(([a], [b]) => b.length - a.length));
}
