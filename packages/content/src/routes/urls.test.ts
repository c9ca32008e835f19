import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import {
  ACME,
  createSite,
  DOCS,
  loadDocs,
  loadSite,
  PAGES,
  pathsOf,
  problemsIn,
  redirectsOf,
  routeAt,
  under,
} from '../../test/site.ts';

const TWO = { 'en/a.md': '', 'fr/a.md': '' };

test('a project, folder or page named like a locale keeps its URL, and a switch changes only the locale', async () => {
  const files = ['en/fr/en.md', 'fr/fr/en.md', 'en/french.md', 'fr/french.md'].map((file) => [file, '']);
  const content = await loadSite(under(`${DOCS}/en/default`, Object.fromEntries(files)));
  expect(routeAt(content, '/fr/en/fr/en').switchUrls).toEqual({ en: '/en/en/fr/en', fr: '/fr/en/fr/en' });
  expect(routeAt(content, '/en/en/french').switchUrls.fr).toBe('/fr/en/french');
  expect(redirectsOf(content)['/en/french']).toEqual({ en: '/en/en/french', fr: '/fr/en/french' });
});

test.each(['zh-CN', 'zh-cn', 'zh_CN'])('the folder %s is spelled so in URLs, and zh-CN in hreflang', async (folder) => {
  const { alternates } = routeAt(await loadDocs({ 'en/a.md': '', [`${folder}/a.md`]: '' }), '/en/acme/a');
  expect(alternates).toContainEqual({ hreflang: 'zh-CN', url: `https://docs.acme.example/${folder}/acme/a` });
});

test.each([
  ['v1.2.md', 'v1.2'],
  ['Node.js.mdx', 'Node.js'],
  ['c++.md', 'c++'],
  ['c#.md', 'c-sharp'],
  ['100%.md', '100-percent'],
  ['why?.md', 'why~3f'],
  ["it's & more.md", 'it%27s-&-more'],
  ['Getting Started.MD', 'Getting-Started'],
  ['café.md', 'caf%C3%A9'],
  ['02-setup.md', 'setup'],
  ['2021-11-notes.md', '2021-11-notes'],
  ['7.0-notes.md', '7.0-notes'],
  ['constructor.md', 'constructor'],
])('the file %s is reached at %s', async (file, segment) => {
  const content = await loadDocs({ [`en/${file}`]: '' });
  const href = `/en/acme/${segment}`;
  expect(routeAt(content, content.urls.pathOf(href)).href).toBe(href);
});

test.each([
  ['a b.md', 'a-b.md'],
  ['Setup.md', 'setup.md'],
  ['a.md', 'a.mdx'],
  ['a.md', 'a/index.md'],
  ['01-a.md', '02-a.md'],
  ['c#.md', 'c-sharp.md'],
])('%s and %s do not share a URL silently', async (one, other) => {
  const [problem, ...more] = problemsIn(await loadDocs({ [`en/${one}`]: '', [`en/${other}`]: '' }));
  expect(more).toEqual([]);
  for (const part of [`en/${one}`, `en/${other}`, 'URL', 'Rename']) expect(problem).toContain(part);
});

test('a page cannot take the URL of a version or of a generated file', async () => {
  const docs = await loadSite(under(`${DOCS}/acme`, { 'default/en/v1/a.md': '', 'v1/en/a.md': '' }));
  expect(problemsIn(docs)).toEqual([expect.stringContaining('The URL /en/acme/v1/a belongs both to')]);
  const website = await loadSite(under(PAGES, { 'en/robots.txt.md': '' }), { app: 'website' });
  expect(problemsIn(website)).toEqual([expect.stringContaining('and to the generated file robots.txt.')]);
});

test('one name in two Unicode forms is one page with two translations', async () => {
  const content = await loadDocs({ 'en/caf\u00e9/d\u00e9j\u00e0.md': '', 'fr/cafe\u0301/de\u0301ja\u0300.md': '' });
  expect(routeAt(content, '/en/acme/café/déjà').switchUrls.fr).toBe('/fr/acme/caf%C3%A9/d%C3%A9j%C3%A0');
});

test('a translated slug changes the URL, and the page stays paired with its source', async () => {
  const content = await loadDocs({ 'en/guides/setup.md': '', 'fr/guides/setup.md': '---\nslug: réglage\n---' });
  const pair = { en: '/en/acme/guides/setup', fr: '/fr/acme/guides/r%C3%A9glage' };
  expect(routeAt(content, '/fr/acme/guides/réglage').switchUrls).toEqual(pair);
  expect(redirectsOf(content)).toMatchObject({ '/acme/guides/setup': pair, '/acme/guides/réglage': pair });
});

test('under a path, every address has the path and then the locale', async () => {
  const content = await loadDocs(TWO, { urls: { docs: 'https://acme.example/docs' } });
  expect(routeAt(content, '/fr/acme/a')).toMatchObject({
    canonical: 'https://acme.example/docs/fr/acme/a',
    switchUrls: { en: '/docs/en/acme/a' },
    sidebar: [{ href: '/docs/fr/acme/a' }],
  });
  expect(redirectsOf(content)['/']).toEqual({ en: '/docs/en/acme/a', fr: '/docs/fr/acme/a' });
});

test.each([
  { trailingSlash: undefined, home: '/fr', file: 'fr/index.html' },
  { trailingSlash: true, home: '/fr/', file: 'fr/index.html' },
  { trailingSlash: false, home: '/fr', file: 'fr.html' },
])('with trailingSlash $trailingSlash, a home page is $home everywhere', async ({ trailingSlash, home, file }) => {
  const config = { trailingSlash, docs: { hideProjectName: true }, i18n: { hideDefaultLocale: true } };
  const content = await loadDocs({ 'en/index.md': '', 'fr/index.md': '', 'en/a.html.md': '' }, config);
  const url = `https://docs.acme.example${home}`;
  expect(routeAt(content, '/fr')).toMatchObject({ canonical: url, homeHref: home, switchUrls: { en: '/', fr: home } });
  expect(routeAt(content, '/').alternates).toContainEqual({ hreflang: 'fr', url });
  expect(content.urls.outputFile('/fr')).toBe(file);
  expect(routeAt(content, '/a.html').href).toBe('/a.html');
});

test('a page that exists only in French is built, and listed only in French', async () => {
  const content = await loadDocs({ ...TWO, 'fr/b.md': '' }, { i18n: { showUntranslated: true } });
  expect(pathsOf(content)).toEqual(['/en/acme/a', '/fr/acme/a', '/fr/acme/b']);
  expect(routeAt(content, '/en/acme/a')).toMatchObject({ sidebar: [{ label: 'A' }] });
  expect(routeAt(content, '/fr/acme/b')).toMatchObject({ alternates: [], switchUrls: { en: '/en/acme/a' } });
});

test('a switch on an old version stays on that version and page', async () => {
  const content = await loadSite({ ...under(ACME, TWO), ...under(`${DOCS}/acme/v1`, TWO) });
  expect(routeAt(content, '/en/acme/v1/a').switchUrls.fr).toBe('/fr/acme/v1/a');
});

test('a site with one locale has no hreflang and nothing to switch to', async () => {
  const { alternates, switchUrls } = routeAt(await loadDocs({ 'ja/a.md': '' }), '/ja/acme/a');
  expect([alternates, switchUrls]).toEqual([[], { ja: '/ja/acme/a' }]);
});

describe('a page shown as a fallback', () => {
  const files = { 'en/a.md': '', 'en/b.md': '', 'pt/b.md': '', 'ar/c.md': '', 'pt-BR/c.md': '' };
  const i18n = { showUntranslated: true, locales: [{ code: 'pt-BR', fallback: 'pt' }] };

  test('points search engines and editors to its source', async () => {
    const content = await loadDocs(files, { i18n, editUrl: 'https://git.example/edit' });
    expect(routeAt(content, '/ar/acme/b')).toMatchObject({
      canonical: 'https://docs.acme.example/en/acme/b',
      indexed: false,
      alternates: [],
      editUrl: `https://git.example/edit/${ACME}/en/b.md`,
      locale: { direction: 'rtl' },
      contentLocale: { tag: 'en', direction: 'ltr' },
    });
    expect(routeAt(content, '/en/acme/b').alternates.map(({ hreflang }) => hreflang)).toEqual([
      'en',
      'pt',
      'x-default',
    ]);
  });

  test('comes from the locale’s own fallback before the default', async () => {
    const content = await loadDocs(files, { i18n });
    expect(['a', 'b'].map((id) => routeAt(content, `/pt-BR/acme/${id}`).contentLocale.tag)).toEqual(['en', 'pt']);
  });
});

test('"last updated" is the day of the shown file’s commit, and is missing in a shallow clone or without git', async () => {
  const root = createSite(under(ACME, { 'en/é.md': '', 'fr/b.md': '' }));
  const updatedIn = async (root: string) => {
    const route = routeAt(await loadDocs({}, { i18n: { showUntranslated: true } }, { root }), '/fr/acme/é');
    return route.kind === 'doc' && route.updated;
  };
  expect(await updatedIn(root)).toBeUndefined();

  const env = { PATH: process.env.PATH, GIT_COMMITTER_DATE: '2025-03-04T23:30:00-08:00' };
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@acme.example', ...args], { cwd: root, env });
  git('init', '-q', '-b', 'main');
  git('add', '.');
  git('commit', '-qm', 'Add pages');
  git('commit', '-qm', 'Change nothing', '--allow-empty');
  git('clone', '-q', '--depth=1', `file://${root}`, 'shallow');
  expect([await updatedIn(root), await updatedIn(`${root}/shallow`)]).toEqual(['2025-03-04', undefined]);
});
