import type { UserConfig } from '@explainer/config/internal';
import { describe, expect, test } from 'vitest';
import { ACME, DOCS, htmlAt, loadDocs, loadSite, problemsIn, under } from '../../test/site.ts';

const PAGES = {
  'en/index.md': '',
  'fr/index.md': '',
  'en/guides/01-setup.md': '## Install',
  'fr/guides/01-setup.md': '---\nslug: reglage\n---\n## Installation rapide',
  'en/guides/b.mdx': '',
  'en/guides/my café.md': '',
  'en/guides/v1.2.md': '',
};

/** The attributes of a link on a French page, then the problems. */
async function follow(url: string, config?: UserConfig): Promise<string> {
  const files = { ...under(ACME, { ...PAGES, 'fr/guides/a.md': `[x](<${url}>)` }), 'public/terms.pdf': '' };
  const content = await loadSite(files, { config });
  return [/<a (.*?)>/.exec(htmlAt(content, '/fr/acme/guides/a'))?.[1], ...problemsIn(content)].join(' ');
}

test.each([
  ['./01-setup.md', 'href="/fr/acme/guides/reglage"'],
  ['setup.mdx?x=1#install', 'href="/fr/acme/guides/reglage?x=1#install"'],
  ['./setup#installation-rapide', 'href="/fr/acme/guides/reglage#installation-rapide"'],
  ['reglage', 'href="/fr/acme/guides/reglage"'],
  ['guides/01-setup.md', 'href="/fr/acme/guides/reglage"'],
  ['/guides/setup/', 'href="/fr/acme/guides/reglage"'],
  ['/acme/guides/setup.html', 'href="/fr/acme/guides/reglage"'],
  ['/fr/acme/guides/setup', 'href="/fr/acme/guides/reglage"'],
  ['..\\index.md', 'href="/fr/acme"'],
  ['../', 'href="/fr/acme"'],
  ['./', 'href="/fr/acme/guides"'],
  ['./b.mdx', 'href="/en/acme/guides/b" hreflang="en"'],
  ['./v1.2', 'href="/en/acme/guides/v1.2" hreflang="en"'],
  ['./my%20cafe\u0301.md', 'href="/en/acme/guides/my-caf%C3%A9" hreflang="en"'],
  ['/en/acme/guides/setup', 'href="/en/acme/guides/setup" hreflang="en"'],
  ['../../en/guides/01-setup.md', 'href="/en/acme/guides/setup" hreflang="en"'],
  ['/fr/acme/guides/b', 'href="/en/acme/guides/b" hreflang="en"'],
  ['docs:/acme/guides/setup', 'href="/fr/acme/guides/reglage"'],
  ['blog:/launch#top', 'href="https://blog.acme.example/launch?lang=fr#top"'],
  ['/terms.pdf', 'href="/terms.pdf"'],
  ['pathname:///elsewhere', 'href="/elsewhere"'],
  ['mailto:team@acme.example', 'href="mailto:team@acme.example"'],
])('on a French page, %s gives %s', async (url, link) => expect(await follow(url)).toBe(link));

test.each([
  ['./01-setup.md#install', 'href="/docs/fr/acme/guides/reglage/#install"'],
  ['./b.mdx', 'href="/docs/fr/acme/guides/b/"'],
  ['/docs/acme/guides/setup', 'href="/docs/fr/acme/guides/reglage/"'],
  ['/terms.pdf', 'href="/docs/terms.pdf"'],
])('with a path, closing slashes, fallbacks and a hidden default, %s gives %s', async (url, link) => {
  const i18n = { showUntranslated: true, hideDefaultLocale: true };
  expect(await follow(url, { urls: { docs: 'https://acme.example/docs' }, trailingSlash: true, i18n })).toBe(link);
});

test('a link stays in the reader’s version', async () => {
  const pages = { 'en/a.md': '[1](./b.md) [2](/acme/b) [3](/b)', 'en/b.md': '' };
  const content = await loadSite({ ...under(ACME, pages), ...under(`${DOCS}/acme/v1`, pages) });
  expect(htmlAt(content, '/en/acme/v1/a').match(/\/en[^"]+/g)).toEqual(Array(3).fill('/en/acme/v1/b'));
});

test('a broken link or anchor is a warning with its line and the nearest match, or an error if asked', async () => {
  const files = { 'en/set-up.mdx': '## Install', 'en/a.md': 'One\n[x](./setup.mdx)\n\n[y](./set-up.mdx#instal)' };
  const faults = [
    'en/a.md:2 The link "./setup.mdx" points to no page or file. Did you mean "./set-up.mdx"?',
    'en/a.md:4 The link "./set-up.mdx#instal" points to no heading or id in set-up.mdx. Did you mean "#install"?',
  ];
  expect(problemsIn(await loadDocs(files))).toEqual(faults.map((fault) => `warning: ${fault}`));
  expect(problemsIn(await loadDocs(files, { onBrokenLinks: 'error' }))).toEqual(faults);
});

describe('a translated heading', () => {
  const aliasesOf = async (en: string, fr: string) => {
    const html = htmlAt(await loadDocs({ 'en/a.mdx': en, 'fr/a.mdx': fr }), '/fr/acme/a');
    return [...html.matchAll(/<h\d id="(.*?)"[^>]*>(?:<span id="(.*?)">)?/g)].map(([, id, alias]) => [id, alias]);
  };

  test('answers to its source heading’s id', async () => {
    expect(await aliasesOf('## Install', '## Installation rapide')).toEqual([['installation-rapide', 'install']]);
  });

  test('is paired only where the outlines agree', async () => {
    expect(await aliasesOf('## One\n## API\n## Two\n## Three', '## Un\n## API\n## Trois')).toEqual([
      ['un', 'one'],
      ['api', undefined],
      ['trois', undefined],
    ]);
  });

  test.each(['{#start}', '{/* #start */}', '<!-- #start -->'])('can be given an id by %s', async (id) => {
    expect(await aliasesOf('Text.', `## Début ${id}`)).toEqual([['start', undefined]]);
  });
});

describe('an image in a translation', () => {
  const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"/>`;
  const imageOf = async (file: string, text: string, own = {}) => {
    const files = { 'en/a.md': '', 'en/my a.svg': svg(11), [file]: text, ...own };
    const content = await loadDocs(files, { urls: { docs: 'https://acme.example/docs' } });
    expect(problemsIn(content)).toEqual([]);
    return htmlAt(content, '/fr/acme/a');
  };

  test.each([
    ['fr/a.md', '![](./my%20a.svg)'],
    ['fr/a.md', '<img src="./my a.svg">'],
    ['fr/a.mdx', '<img src="./my a.svg" />'],
  ])('in %s, %s is the source’s unless the translation has its own', async (file, text) => {
    expect(await imageOf(file, text)).toMatch(/ src="\/docs\/_assets\/my-a\.\w+\.svg" width="11"/);
    expect(await imageOf(file, text, { 'fr/my a.svg': svg(22) })).toContain('width="22"');
  });
});
