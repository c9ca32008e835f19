import { expect, test } from 'vitest';
import { problemsIn, runImport } from '../../test/import.ts';

const FRENCH = 'i18n/fr/docusaurus-plugin-content-docs/current/a.md';

async function translate(text: string) {
  const result = await runImport({ 'docs/a.md': '# A\n', [FRENCH]: text }, { from: 'docusaurus' });
  return { ...result, text: result.docs['default/fr/a.md'] ?? result.docs['default/fr/a.mdx'] };
}

test.each([
  ['an id in the middle of a heading', '## Le {#use} mode\n', '## Le mode {#use}\n'],
  ['an id in wide braces', '## `a {b}` ｛#use｝\n', '## `a {b}` {#use}\n'],
  ['wide colons', '：：：tip\nOui\n：：：\n', ':::tip\nOui\n:::\n'],
  ['an admonition joined to a sentence', 'Avant. :::tip\n\nOui\n\n:::\n', 'Avant.\n\n:::tip\n\nOui\n\n:::\n'],
  ['a titled admonition after bold text', '**A** :::tip Titre\nOui\n:::\n', '**A**\n\n:::tip Titre\nOui\n:::\n'],
  ['a link with a gap', '[Ici] (https://a.example/b)\n', '[Ici](https://a.example/b)\n'],
  ['curly quotes', 'Un <abbr title=“mot”>m</abbr>\n', 'Un <abbr title="mot">m</abbr>\n'],
  [
    'an escaped tag',
    '&lt;Tabs groupId="os"&gt;\n<TabItem value="a">\nOui\n</TabItem>\n</Tabs>\n',
    '<Tabs group="os">\n<Tab label="a">\nOui\n</Tab>\n</Tabs>\n',
  ],
  ['front matter with other rules', '- - -\nid: a title: Le titre\n- - -\nOui\n', '---\ntitle: Le titre\n---\nOui\n'],
  ['front matter as a heading', '* * *\n\n## id: a title: Le titre\n\nOui\n', '---\ntitle: Le titre\n---\n\nOui\n'],
  ['front matter on one line', '---\nid: a title: Le titre\n---\nOui\n', '---\ntitle: Le titre\n---\nOui\n'],
])('a translation with %s is mended', async (_, damaged, mended) => {
  const { text, listed, load } = await translate(damaged);
  expect(text).toBe(mended);
  expect(listed).toEqual([]);
  expect(problemsIn(await load())).toEqual([]);
});

test('numbered tags and a translated import are taken out of the text, and listed', async () => {
  const { text, listed } = await translate("importer Tabs de '@theme/Tabs';\n\nVoir <0>ceci</0> et <1>.\n");
  expect(text).toBe("<!-- Not imported: importer Tabs de '@theme/Tabs'; -->\n\nVoir ceci et <1>.\n");
  expect(listed).toEqual([
    `script ${FRENCH}:1 importer Tabs de '@theme/Tabs';`,
    `syntax ${FRENCH}:3 <0> stood for a link or a tag of the source.`,
  ]);
});

test('code that looks like damage stays as it is', async () => {
  const sample = '`<0>a</0>`\n\n> :::tip\n> Oui\n> :::\n\n```md\n## Le {#use} mode\n：：：tip\n```\n';
  expect((await translate(sample)).text).toBe(sample);
});

test.each([
  ['', 'This translation is empty.'],
  ['crwdns12:0crwdne12:0\n', "It holds Crowdin's placeholders."],
])('a translation without words does not hide its source: %j', async (written, detail) => {
  const { text, listed } = await translate(written);
  expect(text).toBeUndefined();
  expect(listed).toEqual([`skipped ${FRENCH} ${detail}`]);
});

test.each([
  ['lost', '<Part />\n'],
  ['joined to its use', "import Part from './_part.md'; <Part />\n"],
])('a partial whose import was %s is still shown', async (_, damaged) => {
  const sound = "import Part from './_part.md';\n\n<Part />\n";
  const { docs, listed } = await runImport(
    { 'docs/a.md': `# A\n\n${sound}`, 'docs/_part.md': 'Shared\n', [FRENCH]: damaged },
    { from: 'docusaurus' },
  );
  expect(docs['default/fr/a.mdx']).toBe("import Part from '../en/_part.md';\n\n<Part />\n");
  expect(listed).toEqual([]);
});

test('one placeholder among real sentences is listed, and the translation is kept', async () => {
  const { text, listed } = await translate('Une phrase.\n\nUne autre.\n\ncrwdns12:0crwdne12:0\n');
  expect(text).toBe('Une phrase.\n\nUne autre.\n\n<!-- Not imported: crwdns12:0crwdne12:0 -->\n');
  expect(listed).toEqual([`syntax ${FRENCH}:5 crwdns12:0crwdne12:0`]);
});
