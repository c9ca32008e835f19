import type { PluginContext, UserConfig } from '@explainer/config';
import { expect, test } from 'vitest';
import { openPluginSite } from '../../test/plugins.ts';

const named = (name: string) => `export default (context, options) => ({ name: '${name}' + (options.end ?? '') });`;
const keysOf = async (...site: Parameters<typeof openPluginSite>) => (await openPluginSite(...site)).keys;

test('a plugin is an object, a function, an async function, a path or a package', async () => {
  const plugins = [
    { name: 'object' },
    () => ({ name: 'function' }),
    async () => ({ name: 'async' }),
    './plugins/file.ts',
    '@site/plugins/folder',
    ['acme-plugin', { end: '-with-options' }] as const,
    false as const,
  ];
  const files = {
    'plugins/file.ts': named('file'),
    'plugins/folder/index.js': named('folder'),
    'node_modules/acme-plugin/package.json': '{ "type": "module", "exports": "./main.js" }',
    'node_modules/acme-plugin/main.js': named('package'),
  };
  expect(await keysOf({ plugins }, files)).toEqual([
    'object',
    'function',
    'async',
    'file',
    'folder',
    'package-with-options',
  ]);
});

test('the context holds the folder, the config and the locales of all apps', async () => {
  let given: PluginContext | undefined;
  const plugin = (context: PluginContext) => {
    given = context;
    return { name: 'spy' };
  };
  const { root } = await openPluginSite(
    { title: 'Acme', plugins: [plugin] },
    { 'apps/blog/src/content/posts/pt-br/a.md': '' },
  );
  expect(given).toMatchObject({ siteDir: root, app: 'website', config: { title: 'Acme' } });
  expect(given?.locales.map(({ tag }) => tag)).toEqual(['en', 'fr', 'pt-BR']);
  expect(given?.fallbacksOf('fr')).toEqual(['fr', 'en']);
});

test('an id tells instances apart', async () => {
  const team = { name: 'team' };
  expect(await keysOf({ plugins: [team, [team, { id: 'board' }]] })).toEqual(['team', 'team-board']);
});

test('themes run after all plugins, and those of presets before the config’s own', async () => {
  const config = {
    themes: [{ name: 'theme' }],
    plugins: [{ name: 'plugin' }],
    presets: [['./kit/index.ts', { end: '-x' }] as const],
  };
  const files = {
    'kit/index.ts': `export default (_, options) => ({ themes: [{ name: 'kit-theme' }], plugins: [['./own.ts', options]] });`,
    'kit/own.ts': named('kit-plugin'),
  };
  expect(await keysOf(config, files)).toEqual(['kit-plugin-x', 'plugin', 'kit-theme', 'theme']);
});

test.each<[object, string]>([
  [{ plugins: [{ name: 'a' }, { name: 'a' }] }, 'The plugin "a" is listed twice.\nTell the two apart with an "id"'],
  [{ plugins: ['./nowhere.ts'] }, 'The module "./nowhere.ts" cannot be found.'],
  [{ plugins: [{}] }, 'A plugin has no name.'],
  [{ plugins: [{ name: '../a' }] }, '"../a" cannot be a plugin\'s name.'],
  [{ plugins: [[{ name: 'a' }, { id: '../b' }]] }, '"a-../b" cannot be a plugin\'s name.'],
  [{ plugins: [{ name: 'a', app: 'shop' }] }, 'The plugin "a" names the app "shop".'],
  [{ plugins: [{ name: 'a', contentLoded() {} }] }, 'has no hook "contentLoded".\nDid you mean "contentLoaded"?'],
  [
    { plugins: [{ name: 'a', getThemePath: './theme' }] },
    'The hook "getThemePath" of the plugin "a" is not a function.',
  ],
  [{ plugins: [{ name: 'a', configureWebpack() {} }] }, 'has no hook "configureWebpack".\nSites are bundled by Vite'],
  [{ plugins: [() => undefined] }, 'It must be, or return, an object.'],
  [{ plugins: ['./named.ts'] }, 'named.ts\nThe plugin "./named.ts" could not be loaded: Its default export must be'],
  [{ plugins: ['./throws.ts'] }, 'throws.ts:2\nThe plugin "./throws.ts" could not be loaded: No key.'],
  [{ presets: [{ name: 'a' }] }, 'A preset must have a list of "plugins" or of "themes".'],
])('%j is refused', async (config, message) => {
  const files = {
    'named.ts': 'export const plugin = {};',
    'throws.ts': 'export default () => {\n  throw new Error("No key.");\n};',
  };
  await expect(openPluginSite(config as UserConfig, files)).rejects.toThrow(message);
});
