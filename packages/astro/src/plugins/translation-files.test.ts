import type { Plugin } from '@explainer/config';
import { expect, test } from 'vitest';
import { runPlugins } from '../../test/plugins.ts';

const roles: Plugin<string[]> = {
  name: 'team',
  loadContent: () => ['Writer', 'Editor'],
  getTranslationFiles: ({ content }) => [
    { path: 'roles', content: Object.fromEntries(content.map((role) => [role, { message: role }])) },
  ],
  translateContent: ({ content, translationFiles: [file] }) =>
    content.map((role) => file?.content[role]?.message ?? ''),
  contentLoaded: ({ content, actions }) => actions.setGlobalData(content),
};

test('each locale and each instance gets its own translation, and the source where it has none', async () => {
  const { added } = await runPlugins(
    { plugins: [roles, [roles, { id: 'board' }]] },
    {
      'i18n/fr/team/roles.json': '{ "Writer": { "message": "Autrice" }, "Editor": { "message": "" } }',
      'i18n/fr/team-board/roles.json': '\uFEFF{\r\n"Editor": { "message": "Éditrice" }\r\n}',
    },
  );
  expect(added.globalData).toEqual({
    en: { team: ['Writer', 'Editor'], 'team-board': ['Writer', 'Editor'] },
    fr: { team: ['Autrice', 'Editor'], 'team-board': ['Writer', 'Éditrice'] },
  });
});

test('a missing message comes from the locale’s fallback', async () => {
  const { added } = await runPlugins(
    { plugins: [roles], i18n: { locales: [{ code: 'ca', fallback: 'es' }] } },
    { 'i18n/ca/team/roles.json': '{ "Writer": "Autora" }', 'i18n/es/team/roles.json': '{ "Editor": "Editora" }' },
  );
  expect(added.globalData.ca).toEqual({ team: ['Autora', 'Editora'] });
});

test('a broken translation file is named with its line', async () => {
  const { errors } = await runPlugins({ plugins: [roles] }, { 'i18n/fr/team/roles.json': '{\n"Writer": 1\n}' });
  expect(errors).toEqual([expect.stringMatching(/^i18n\/fr\/team\/roles\.json:2\n/)]);
});

test('the site’s strings win over a plugin’s, and English fills what a locale lacks', async () => {
  const messages: Record<string, Record<string, string>> = {
    en: { a: 'One', b: 'Two', c: '{count} more' },
    fr: { a: 'Un', b: 'Deux' },
  };
  const plugin: Plugin = {
    name: 'team',
    getDefaultCodeTranslationMessages: ({ locale }) => messages[locale],
    contentLoaded: ({ t, actions }) => actions.setGlobalData([t('a'), t('b'), t('c', { count: 3 })]),
  };
  const { added } = await runPlugins({ plugins: [plugin] }, { 'i18n/fr/ui.json': '{ "b": "Le nôtre" }' });
  expect(added.globalData.fr).toEqual({ team: ['Un', 'Le nôtre', '3 more'] });
});

test('a plugin’s strings follow a fallback language that is not itself a locale', async () => {
  const plugin: Plugin = {
    name: 'team',
    getDefaultCodeTranslationMessages: ({ locale }) => (locale === 'eu' ? undefined : { a: `In ${locale}` }),
    contentLoaded: ({ t, actions }) => actions.setGlobalData(t('a')),
  };
  const { added } = await runPlugins(
    { plugins: [plugin], i18n: { locales: [{ code: 'eu', fallback: 'es' }] } },
    { 'i18n/eu/ui.json': '{}' },
  );
  expect(added.globalData.eu).toEqual({ team: 'In es' });
});

test('a plugin changes the header that the built-in plugin has translated, in one locale alone', async () => {
  const plugin: Plugin = {
    name: 'team',
    translateThemeConfig({ themeConfig, locale }) {
      themeConfig.navbar.push({ label: `Team ${locale}`, href: '/team' });
      return themeConfig;
    },
  };
  const { content } = await runPlugins(
    { navbar: [{ label: 'nav.shop', href: 'https://shop.example' }], plugins: [plugin] },
    { 'i18n/fr/ui.json': '{ "nav.shop": "Boutique" }' },
  );
  expect(content.themeOf('fr').navbar.map(({ label }) => label)).toEqual(['Boutique', 'Team fr']);
});
