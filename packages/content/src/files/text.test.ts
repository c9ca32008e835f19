import { expect, test } from 'vitest';
import { htmlAt, loadDocs, problemsIn, routeAt } from '../../test/site.ts';

const CLEAN = '---\ntitle: Café 日本\norder: 2\n---\n\n:::tip\nUn été.\n:::\n\n```sh\na\nb\n```\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

async function pageOf(file: string | Uint8Array, name = 'a.mdx') {
  const content = await loadDocs({ [`en/${name}`]: file });
  expect(problemsIn(content)).toEqual([]);
  const { title, path, source } = content.plan.routes[0] ?? routeAt(content, '/en/acme/a');
  return { title, data: source?.data, html: htmlAt(content, path) };
}

test.each(
  Object.entries({
    'a byte-order mark': `\uFEFF${CLEAN}`,
    CRLF: CLEAN.replaceAll('\n', '\r\n'),
    'CR alone': CLEAN.replaceAll('\n', '\r'),
    'UTF-16': utf16(`\uFEFF${CLEAN}`),
    'big-endian UTF-16': utf16(`\uFEFF${CLEAN}`).swap16(),
    'UTF-16 without a mark': utf16(CLEAN),
    'a blank line before the front matter': `\n${CLEAN}`,
    'spaces at the ends of lines': CLEAN.replace(/(---|:::\w*)\n/g, '$1  \n'),
    'no final line break': CLEAN.trimEnd(),
    'capitals in its keys': CLEAN.replace('title', 'Title').replace('order', 'ORDER'),
  }),
)('a file with %s gives the same page as a clean one', async (_, file) => {
  expect(await pageOf(file)).toEqual(await pageOf(CLEAN));
});

test.each([
  ['Windows-1252', Buffer.from('Title\n\nLe café est très apprécié à côté de la forêt, même en été.', 'latin1')],
  ['Shift_JIS', Buffer.from(`5469746c650a0a${'82b182ea82cd93fa967b8cea82cc95b682c582b78142'.repeat(3)}`, 'hex')],
])('a file in %s is refused, with its name and the encoding', async (encoding, bytes) => {
  expect(problemsIn(await loadDocs({ 'fr/a.md': bytes }))).toEqual([
    expect.stringMatching(
      `^fr/a.md:3 The file's encoding is not UTF-8. It looks like ${encoding}.* Save the file as UTF-8.$`,
    ),
  ]);
});

test('one Japanese word in a Japanese folder is enough to name Shift JIS', async () => {
  const [problem] = problemsIn(await loadDocs({ 'ja/a.md': Buffer.from('# The word \x93\xfa\x96\x7b', 'latin1') }));
  expect(problem).toContain('It looks like Shift_JIS.');
});

test.each<[string, object]>([
  ['title: 2024', { title: '2024' }],
  ['title: 1.10', { title: '1.10' }],
  ['title: 2024-01-05', { title: '2024-01-05' }],
  ['title: True', { title: 'True' }],
  ['title: NULL', { title: 'NULL' }],
  ['title: .NET', { title: '.NET' }],
  ['title: .NaN', { title: '.NaN' }],
  ['title: "$& <b> </script>"', { title: '$& <b> </script>' }],
  ['order: "2"', { order: 2 }],
  ['order: 02', { order: 2 }],
  ['unlisted: yes', { unlisted: true }],
  ['unlisted: True', { unlisted: true }],
  ['title:\ndescription: ~\norder: ""\ndraft: ""', {}],
  ['audience: [ops]\nbeta: True', { audience: ['ops'], beta: true }],
])('the front matter %j is taken as meant', async (matter, data) => {
  expect((await pageOf(`---\n${matter}\n---`)).data).toEqual(data);
});

test.each([
  ['---\ntitle: Given\n---\n# Heading', 'Given'],
  ['# The `first` heading\n\nText.', 'The first heading'],
  ['Heading\n=======', 'Heading'],
  ['---\n---\n## Smaller heading', 'Smaller heading'],
  ['Text.', 'Getting started'],
  ['', 'Getting started'],
])('the title of %j is "%s"', async (file, title) => {
  expect((await pageOf(file, '01-getting-started.md')).title).toBe(title);
});
