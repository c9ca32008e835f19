import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { createSite, type Files } from '../../../content/test/site.ts';
import { readComponents } from './component.ts';
import { listComponents } from './list.ts';
import { type SwizzleRequest, swizzleComponent } from './swizzle.ts';

const siteWith = (files: Files = {}) =>
  createSite({
    'explainer.config.ts': "export default { themes: [{ name: 'look', getThemePath: () => './look' }] };",
    'look/Chart.tsx': "import { draw } from './_draw.ts';",
    'look/Banner.astro': '<p><slot name="icon" /></p>',
    'look/Logo.astro': "import Original from '@theme-original/Logo';",
    ...files,
  });

async function written(request: SwizzleRequest, root = siteWith()) {
  const file = await swizzleComponent(root, request);
  return { file, source: readFileSync(join(root, file), 'utf8') };
}

test.each<[SwizzleRequest, string]>([
  [{ name: 'Footer', action: 'wrap' }, 'theme/Footer.astro'],
  [{ name: '@theme/Footer', action: 'wrap', app: 'blog' }, 'apps/blog/src/theme/Footer.astro'],
  [{ name: 'TagFilter', action: 'wrap' }, 'theme/TagFilter.tsx'],
  [{ name: 'MDXComponents', action: 'wrap' }, 'theme/MDXComponents.ts'],
  [{ name: 'Banner', action: 'eject' }, 'theme/Banner.astro'],
])('%j writes %s', async (request, file) => {
  expect((await written(request)).file).toBe(file);
});

test('a wrapper hands on the slots that the component has, and no others', async () => {
  expect((await written({ name: 'Banner', action: 'wrap' })).source).toContain(
    '<Original {...Astro.props}>\n  <slot name="icon" slot="icon" />\n</Original>',
  );
  expect((await written({ name: 'Root', action: 'wrap' })).source).toContain('>\n  <slot />\n</Original>');
});

test.each(['CodeBlock', 'TOC', 'Admonition'])(
  '%s is ejected without --danger, and names no internals',
  async (name) => {
    expect((await written({ name, action: 'eject' })).source).not.toMatch(/internal|'\.\.?\//);
  },
);

test('with --danger, an ejected file names the theme’s internals as a package', async () => {
  const { source } = await written({ name: 'Layout', action: 'eject', danger: true });
  expect(source).toContain("import '@explainer/theme/internal/styles/index.css';");
  expect(source).not.toMatch(/['"]\.\.?\//);
});

test.each<[SwizzleRequest, string]>([
  [{ name: 'Foter', action: 'wrap' }, 'The theme has no component "Foter".\nDid you mean "Footer"?'],
  [{ name: 'Layout', action: 'eject' }, 'It is unsafe to eject Layout, because it uses internals'],
  [{ name: 'DocPage', action: 'eject' }, 'add --danger'],
  [{ name: 'Chart', action: 'eject', danger: true }, 'It is forbidden to eject Chart, because it imports other files'],
  [{ name: 'Logo', action: 'eject', danger: true }, 'it is itself a wrapper'],
  [{ name: 'Footer' }, 'Choose --wrap or --eject. There is no terminal to ask in.'],
  [{}, 'Name a component.'],
])('%j is refused, and writes nothing', async (request, message) => {
  const root = siteWith();
  await expect(swizzleComponent(root, request)).rejects.toThrow(message);
  expect(existsSync(join(root, 'theme'))).toBe(false);
});

test.each(['theme/Root.astro', 'theme/Root.tsx', 'theme/Root/index.astro'])('%s is never replaced', async (file) => {
  const root = siteWith({ [file]: 'Mine' });
  await expect(swizzleComponent(root, { name: 'Root', action: 'eject', danger: true })).rejects.toThrow(
    `${file}\nThis override exists already`,
  );
  expect(readFileSync(join(root, file), 'utf8')).toBe('Mine');
});

test('the list gives each action’s tier, the plugin and the site’s overrides', async () => {
  const { components } = await readComponents(siteWith({ 'theme/Root.astro': '' }));
  const rows = stripVTControlCharacters(listComponents(components)).replace(/ +/g, ' ').split('\n');
  expect(rows).toEqual(
    expect.arrayContaining([
      'Chart safe forbidden from look',
      'Footer safe safe',
      'Navbar safe safe',
      'Layout safe unsafe',
      'Link safe safe',
      'Root safe safe overridden in theme/Root.astro',
    ]),
  );
});
