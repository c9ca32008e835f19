import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { FILES, ROOT, read } from './repository.ts';
import { SURFACE } from './surface.ts';

const MANUAL = 'apps/docs/src/content/docs/explainer/default';
const explainer = (...args) =>
  execFileSync(process.execPath, ['packages/cli/bin/explainer.js', ...args], { cwd: ROOT, encoding: 'utf8' });

describe.each(['en', 'fr'])('the reference in %s', (locale) => {
  test.each([
    ['config', SURFACE.config],
    ['front-matter', SURFACE.frontMatter],
    ['cli', SURFACE.commands],
    ['plugin-api', SURFACE.plugins],
  ])('names everything on its page %s', (page, names) => {
    const prose = read(`${MANUAL}/${locale}/reference/${page}.mdx`).replace(/^```[\s\S]*?^```/gm, '');
    const words = new Set(prose.match(/`[^`]+`/g).flatMap((code) => code.match(/[\w-]+/g) ?? []));
    expect(names.filter((name) => !words.has(name.split(/[ .]/).at(-1)))).toEqual([]);
  });
});

test('the French manual is whole, marked and current', () => {
  const { outdated, missing, unmarked } = JSON.parse(explainer('translations', '--locale', 'fr', '--json')).locales.fr;
  expect({ outdated, missing, unmarked }).toEqual({ outdated: [], missing: [], unmarked: [] });
});

test('the project’s own content has no fault and no warning', () => {
  expect(explainer('check', '--strict')).toContain(' 0 errors, 0 warnings.');
});

test('the README links to every page of the manual, and to no missing file', () => {
  const links = [...read('README.md').matchAll(/\](?:\(|: )((?!https?:)[^)#\s]+)/g)].map(([, file]) => file);
  expect(links.filter((file) => !FILES.includes(file))).toEqual([]);
  const pages = FILES.filter((file) => file.startsWith(`${MANUAL}/en/`) && /\/[^_/][^/]*\.mdx$/.test(file));
  expect(pages.filter((file) => !links.includes(file))).toEqual([]);
});
