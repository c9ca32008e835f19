import ts from 'typescript';
import { expect, test } from 'vitest';
import { FILES, read } from './repository.ts';

/** Each package, with those that it may import. Any may use what those below it in the chain export. */
const ALLOWED = {
  logger: [],
  i18n: [],
  'create-explainer': [],
  'locale-switcher': ['i18n'],
  config: ['i18n', 'logger'],
  content: ['config', 'i18n', 'logger'],
  import: ['content', 'config', 'i18n', 'logger'],
  theme: ['locale-switcher', 'content', 'config', 'i18n'],
  status: ['theme', 'config', 'i18n', 'logger'],
  astro: ['theme', 'content', 'config', 'i18n', 'logger'],
  cli: ['astro', 'import', 'theme', 'content', 'config', 'i18n', 'logger'],
};

const imports = FILES.filter((file) => /^packages\/[^/]+\/src\/.*(?<!\.test)\.(tsx?|astro)$/.test(file)).flatMap(
  (file) => {
    const text = read(file);
    return ts.preProcessFile(text).importedFiles.map(({ fileName: name, pos }) => {
      const statement = text
        .slice(0, pos)
        .split(/^(?=\s*(?:import|export)\b)/m)
        .at(-1);
      const [, target, subpath] = /^@explainer\/([^/]+)(.*)/.exec(name) ?? [];
      return {
        file,
        name,
        target,
        subpath,
        owner: file.split('/')[1],
        isType: /^\s*(import|export) type\b/.test(statement),
      };
    });
  },
);
const offenders = (isWrong) => imports.filter(isWrong).map(({ file, name }) => `${file} imports ${name}`);

test('every package has its place in the chain', () => {
  const packages = FILES.flatMap((file) => /^packages\/([^/]+)\/package\.json$/.exec(file)?.[1] ?? []);
  expect(Object.keys(ALLOWED).sort()).toEqual(packages.sort());
  expect(new Set(imports.map(({ owner }) => owner)).size).toBe(packages.length);
});

test.each([
  ['imports point one way', ({ owner, target }) => target && target !== owner && !ALLOWED[owner].includes(target)],
  [
    'no import leaves its package by a path',
    ({ file, name }) => name.split('../').length - 1 > file.split('/').length - 3,
  ],
  [
    'the theme takes only types from content',
    ({ owner, target, isType }) => owner === 'theme' && target === 'content' && !isType,
  ],
  [
    'the status page uses only the public API',
    ({ owner, subpath }) => owner === 'status' && subpath?.includes('internal'),
  ],
  [
    'i18n and the switcher know nothing of Node or Astro',
    ({ owner, name }) => /^(i18n|locale-switcher)$/.test(owner) && /^(node:|astro|@astrojs)/.test(name),
  ],
  ['content knows nothing of Astro', ({ owner, name }) => owner === 'content' && /^(astro|@astrojs|vite)/.test(name)],
  [
    'browser code imports nothing from Node',
    ({ file, name, isType }) => file.includes('/client/') && name.startsWith('node:') && !isType,
  ],
])('%s', (_, isWrong) => {
  expect(offenders(isWrong)).toEqual([]);
});
