import type { Plugin, PluginActions } from '@explainer/config';
import { expect, test } from 'vitest';
import { PAGES, pathsOf, redirectsOf, routeAt } from '../../../content/test/site.ts';
import { acting, runPlugins } from '../../test/plugins.ts';

const TEAM = { path: '/team', component: '@site/Page.astro' };
const team = (name?: string) => acting(({ actions }) => actions.addRoute(TEAM), name);

test('a route is served in each locale, with its alternates, switcher and locale-less redirect', async () => {
  const { content } = await runPlugins({ plugins: [team()] });
  expect(pathsOf(content)).toEqual(['/en/team', '/fr/team']);
  expect(routeAt(content, '/fr/team')).toMatchObject({
    title: 'Team',
    indexed: true,
    switchUrls: { en: '/en/team', fr: '/fr/team' },
    alternates: [
      { hreflang: 'en' },
      { hreflang: 'fr', url: 'https://acme.example/fr/team' },
      { hreflang: 'x-default' },
    ],
  });
  expect(redirectsOf(content)['/team']).toEqual({ en: '/en/team', fr: '/fr/team' });
});

test('routes and files count only in the plugin’s app, and global data in all', async () => {
  const plugin = acting(({ actions }) => {
    actions.addRoute(TEAM);
    actions.addFile({ path: 'team.json', content: '[]' });
    actions.setGlobalData('shared');
  });
  const { added } = await runPlugins({ plugins: [{ ...plugin, app: 'docs' }] });
  expect([added.pages, [...added.files], added.globalData.fr]).toEqual([[], [], { team: 'shared' }]);
});

test('a file is published under each locale, and the default locale’s without one too', async () => {
  const plugin = acting(({ actions, urlOf, locale }) => {
    actions.addFile({ path: 'team.xml', content: urlOf('/team.xml') });
    if (locale === 'en') actions.addFile({ path: '/.well-known/security.txt', content: 'Contact' });
  });
  const { files } = (await runPlugins({ plugins: [plugin] })).added;
  expect(Object.fromEntries([...files].map(([path, { content }]) => [path, content]))).toEqual({
    '/team.xml': 'https://acme.example/en/team.xml',
    '/en/team.xml': 'https://acme.example/en/team.xml',
    '/fr/team.xml': 'https://acme.example/fr/team.xml',
    '/.well-known/security.txt': 'Contact',
    '/en/.well-known/security.txt': 'Contact',
  });
});

test('createData gives the address of its JSON, under the app’s path', async () => {
  const plugin = acting(({ actions, locale }) => actions.setGlobalData(actions.createData('team.json', { locale })));
  const { added } = await runPlugins({ urls: { website: 'https://acme.example/www' }, plugins: [plugin] });
  const address = String(added.globalData.fr?.team);
  expect(address).toMatch(/^\/www\/.*team\.\w+\.json$/);
  expect(added.files.get(address.slice('/www'.length))?.content).toBe('{"locale":"fr"}');
});

test('a route’s component may come from the theme of a later plugin', async () => {
  const plugin = acting(({ actions }) => actions.addRoute({ path: '/team', component: '@theme/Team' }));
  const theme: Plugin = { name: 'look', getThemePath: () => './look' };
  const { added } = await runPlugins({ plugins: [plugin], themes: [theme] }, { 'look/Team.tsx': '' });
  expect(added.pages[0]?.component).toMatch(/look\/Team\.tsx$/);
});

test('JSON text is published as it is, and other text as a JSON string', async () => {
  const plugin = acting(({ actions }) => ['{"a":1}', '12', '{a'].map((text) => actions.createData('a.json', text)));
  const { files } = (await runPlugins({ plugins: [plugin] })).added;
  expect([...files.values()].map(({ content }) => content)).toEqual(['{"a":1}', '"12"', '"{a"']);
});

test.each([
  ['@site/parts/Team', 'parts/Team.jsx'],
  ['./parts/Team', 'parts/Team/index.tsx'],
])('the component %s is found as %s', async (component, file) => {
  const plugin = acting(({ actions }) => actions.addRoute({ path: '/team', component }));
  const { added, content } = await runPlugins({ plugins: [plugin] }, { [file]: '' });
  expect(added.pages[0]?.component).toBe(`${content.root}/${file}`);
});

test('two routes on one URL name both owners', async () => {
  const twoPlugins = await runPlugins({ plugins: [team(), team('staff')] });
  expect(twoPlugins.errors[0]).toContain('/en/team belongs both to the plugin "team" and to the plugin "staff".');
  const withPage = await runPlugins({ plugins: [team()] }, { [`${PAGES}/fr/team.md`]: '# Équipe' });
  expect(withPage.errors).toEqual([expect.stringMatching(/fr\/team\.md:1\n.*this page and to the plugin "team"/)]);
});

test('two files on one path name both owners', async () => {
  const file = (name: string) => acting(({ actions }) => actions.addFile({ path: 'a.json', content: '' }), name);
  const { errors } = await runPlugins({ plugins: [file('one'), file('two')] });
  expect(errors[0]).toMatch(/The plugin "two" .* \/en\/a\.json belongs both to this plugin and to the plugin "one"/);
});

const loop: Record<string, unknown> = {};
loop.self = loop;

test.each<[(actions: PluginActions) => unknown, string]>([
  [(a) => a.addRoute({ ...TEAM, props: { people: [{ since: new Date() }] } }), '"props.people[0].since" is a Date'],
  [(a) => a.setGlobalData({ greet() {} }), '"globalData.greet" is a function, which is not JSON.'],
  [(a) => a.setGlobalData({ ids: new Map() }), '"globalData.ids" is a Map'],
  [(a) => a.createData('stats', { mean: Number.NaN }), '"stats.mean" is NaN'],
  [(a) => a.createData('stats', { total: 1n }), '"stats.total" is a bigint'],
  [(a) => a.createData('stats', loop), '"stats.self" is a reference to what holds it'],
  [(a) => a.addFile({ path: '../up.txt', content: '' }), 'The path "../up.txt" must be text without "." or ".."'],
  [(a) => a.addFile({ path: 'a.json', content: {} as never }), 'The content of "a.json" must be text or bytes.'],
  [(a) => a.addRoute({ ...TEAM, modules: {} } as never), '"modules" is not known. Give the data itself in "props".'],
  [(a) => a.addRoute({ ...TEAM, prop: {} } as never), 'The key "prop" is not known. Did you mean "props"?'],
  [(a) => a.addRoute({ path: '/a' } as never), 'The component of the route "/a" must be a file\'s path'],
  [(a) => a.addRoute({ ...TEAM, component: '@site/Nope.astro' }), 'The component "Nope.astro" does not exist.'],
  [(a) => a.addRoute({ ...TEAM, component: '@theme/MDXPages' }), '"@theme/MDXPages". Did you mean "MDXPage"?'],
  [(a) => a.addRoute({ ...TEAM, component: '@site/Framed.tsx' }), '"Framed.tsx" imports an Astro layout.'],
])('a wrong action is reported with its plugin, hook and locale (%#)', async (act, message) => {
  const files = { 'Framed.tsx': "import Layout from '@theme/Layout';" };
  const { errors } = await runPlugins({ plugins: [acting(({ actions }) => act(actions))] }, files);
  expect(errors).toEqual([expect.stringContaining(message)]);
  expect(errors[0]).toContain('The plugin "team" failed in contentLoaded for the locale en');
});
