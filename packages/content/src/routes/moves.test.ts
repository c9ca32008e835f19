import { expect, test } from 'vitest';
import { DOCS, loadDocs, loadSite, PAGES, POSTS, problemsIn, redirectsOf, under } from '../../test/site.ts';

const movedFrom = (paths: string) => `---\nredirectFrom: ${paths}\n---\nText.`;
const oldOnes = (redirects: object) =>
  Object.fromEntries(Object.entries(redirects).filter(([path]) => /old/.test(path)));

test('an old path on the source redirects in every locale, and by detection without one', async () => {
  const content = await loadDocs({
    'en/new.md': movedFrom('/acme/old'),
    'fr/new.md': '---\nslug: nouveau\n---',
    'ja/other.md': '',
  });
  expect(oldOnes(redirectsOf(content))).toEqual({
    '/acme/old': { en: '/en/acme/new', fr: '/fr/acme/nouveau' },
    '/en/acme/old': { en: '/en/acme/new' },
    '/fr/acme/old': { fr: '/fr/acme/nouveau' },
    '/ja/acme/old': { en: '/en/acme/new' },
  });
  expect(problemsIn(content)).toEqual([]);
});

test('a path that names a locale, or is given by a translation, is taken as written', async () => {
  const content = await loadDocs({ 'en/new.md': movedFrom('/en/old'), 'zh-CN/new.md': movedFrom('/zh/old') });
  expect(oldOnes(redirectsOf(content))).toEqual({
    '/en/old': { en: '/en/acme/new' },
    '/zh/old': { 'zh-CN': '/zh-CN/acme/new' },
  });
});

test.each([
  { app: 'blog', folder: POSTS },
  { app: 'website', folder: PAGES },
] as const)('the $app redirects too', async ({ app, folder }) => {
  const content = await loadSite(under(folder, { 'en/new.md': movedFrom('[/2025/old]'), 'fr/new.md': '' }), { app });
  expect(oldOnes(redirectsOf(content))).toEqual({
    '/2025/old': { en: '/en/new', fr: '/fr/new' },
    '/en/2025/old': { en: '/en/new' },
    '/fr/2025/old': { fr: '/fr/new' },
  });
});

test('with hideDefaultLocale and a path, an old URL without a locale is the default locale’s', async () => {
  const config = {
    urls: { docs: 'https://acme.example/docs' },
    trailingSlash: true,
    i18n: { hideDefaultLocale: true },
  };
  const content = await loadDocs({ 'en/new.md': movedFrom('/docs/old/'), 'fr/new.md': '' }, config);
  expect(oldOnes(redirectsOf(content))).toEqual({
    '/old': { en: '/docs/acme/new/' },
    '/fr/old': { fr: '/docs/fr/acme/new/' },
  });
});

test.each([
  ['en/old', 'en/old/index.html'],
  ['/en/old/index.html', 'en/old/index.html'],
  ['/en/old.html', 'en/old.html'],
  ['/en/old%20caf%C3%A9', 'en/old café/index.html'],
])('the old path %s is written to %s', async (path, file) => {
  const content = await loadDocs({ 'en/new.md': movedFrom(path) });
  expect(Object.keys(oldOnes(redirectsOf(content))).map((old) => content.urls.outputFile(old))).toEqual([file]);
});

test('a path that is in use stays as it is, with a warning unless it is the page’s own or a root', async () => {
  const content = await loadDocs({
    'en/a.md': movedFrom('[/en/old, /acme/a]'),
    'en/b.md': movedFrom('[/en/old, /en/acme/a, /]'),
  });
  expect(redirectsOf(content)).toMatchObject({ '/': { en: '/en/acme/a' }, '/en/old': { en: '/en/acme/a' } });
  expect(problemsIn(content)).toEqual([
    'warning: en/b.md:2 /en/old cannot redirect here, because it belongs to en/a.md. Take it out of "redirectFrom".',
    'warning: en/b.md:2 /en/acme/a cannot redirect here, because it belongs to en/a.md. Take it out of "redirectFrom".',
  ]);
});

test('a draft redirects nothing', async () => {
  const content = await loadDocs({ 'en/a.md': '', 'en/b.md': '---\ndraft: true\nredirectFrom: /old\n---' });
  expect(oldOnes(redirectsOf(content))).toEqual({});
});

test.each(['/../outside', 'https://old.example/a', '/old?page=2', '"/old#part"'])(
  'the old path %s is refused',
  async (path) => {
    expect(problemsIn(await loadDocs({ 'en/a.md': movedFrom(path) }))).toEqual([
      expect.stringContaining('en/a.md:2 The value of "redirectFrom[0]" is not valid. It must'),
    ]);
  },
);

test('an old path that versions have copied leads to the current one, and only another project is warned', async () => {
  const content = await loadSite(
    under(DOCS, {
      'acme/default/en/new.md': movedFrom('/en/old'),
      'acme/next/en/new.md': movedFrom('/en/old'),
      'acme/v1/en/new.md': movedFrom('/en/old'),
      'cli/default/en/new.md': movedFrom('/en/old'),
    }),
  );
  expect(oldOnes(redirectsOf(content))).toEqual({ '/en/old': { en: '/en/acme/new' } });
  expect(problemsIn(content)).toEqual([expect.stringContaining('cli/default/en/new.md:2 /en/old cannot redirect')]);
});
