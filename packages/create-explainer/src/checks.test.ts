import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { checkFolder, findTarballs, parseLocales } from './checks.ts';
import { siteFiles, slugOf } from './site-files.ts';

test('locales are made canonical, and each is kept once', () => {
  expect(parseLocales(' fr, pt_br en,FR')).toEqual(['fr', 'pt-BR', 'en']);
});

test.each(['english', 'zz', '../fr', ','])('"%s" is refused as a list of locales', (list) => {
  expect(() => parseLocales(list)).toThrow('is not a language tag');
});

test('a folder with files in it is refused, and so is one without tarballs as --packages', () => {
  const folder = mkdtempSync(join(tmpdir(), 'create-explainer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  expect(checkFolder(folder)).toBe(folder);
  writeFileSync(join(folder, 'notes.txt'), '');
  expect(() => checkFolder(folder)).toThrow('is not an empty folder');
  expect(() => findTarballs(folder)).toThrow('does not hold Explainer’s tarballs');
});

test.each([
  ['Café Crème', 'cafe-creme'],
  ['日本語', 'site'],
])('the site "%s" has the project "%s"', (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});

test('a name stays text, and a language without texts starts in English', () => {
  const name = `It's "new"\n\`\${x}\``;
  const files = siteFiles({ name, locales: ['sw', 'fr-CA'] }, '2026-01-02');
  expect(JSON.parse(/title: (.*),\n/.exec(files['explainer.config.ts'])[1])).toBe(name);
  const matterOf = (file) => parse(files[file].split('---')[1]);
  expect(matterOf('apps/blog/src/content/posts/sw/hello.mdx')).toEqual({ title: 'Hello, world', date: '2026-01-02' });
  expect(matterOf('apps/blog/src/content/posts/fr-CA/hello.mdx').title).toBe('Bonjour tout le monde');
});
