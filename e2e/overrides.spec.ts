import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { readComponents } from '../packages/cli/src/swizzle/component.ts';
import { swizzleComponent } from '../packages/cli/src/swizzle/swizzle.ts';
import { filesInManual } from './support/manual.ts';
import { DOCS, POSTS, REPOSITORY, useSite } from './support/site.ts';

const PAGES = `${DOCS}/acme/default`;
const THEME = "export default { name: 'look', getThemePath: () => './theme' };";
const FENCES = '```js live title="a.js"\nlet a;\n```\n\n- Item\n\n  ```js\n  let b;\n  ```';

test.describe('a site with overrides', () => {
  const wrapper = (name: string) => `---
import Original from '@theme-original/Footer';
---
<div data-layer="${name}"><Original /></div>`;
  const site = useSite({
    config: { plugins: ['./plugins/version.js'], themes: ['./look/index.js'] },
    files: {
      [`${PAGES}/en/plain.mdx`]: `# Plain\n\nVersion %VERSION%. <Chart />\n\n${FENCES}`,
      [`${PAGES}/en/imports.mdx`]: `import Sum from '@site/Sum.astro';\n\n# Imports\n\nVersion %VERSION%. <Chart />\n\n<Sum>\n${FENCES}\n</Sum>`,
      'Sum.astro': '<div>{1 + 1}<slot /></div>',
      'plugins/version.js': filesInManual('extending/plugins')['plugins/version.js'] ?? '',
      'look/index.js': THEME,
      'look/theme/Footer.astro': wrapper('theme'),
      'look/theme/Chart.tsx': 'export default () => <b>A chart</b>;',
      'look/theme/MDXComponents.ts': `import below from '@theme-original/MDXComponents';
        import Chart from '@theme/Chart';
        export default { ...below, Chart };`,
      'theme/Footer.astro': wrapper('root'),
      'apps/docs/src/theme/Footer.astro': wrapper('app'),
      'theme/Root.astro': '<div data-root><slot /></div>',
      'theme/CodeBlock.astro': `---
import Base from '@theme-init/CodeBlock';
---
<section aria-label={Astro.props.live === true ? 'Live' : 'Still'}><Base {...Astro.props} /></section>`,
    },
  });

  test('three nested wrappers render in order, around the base component', async ({ page }) => {
    await page.goto(`${site.urls.docs}/en/acme/plain`);
    await expect(page.locator('[data-layer=app] > [data-layer=root] > [data-layer=theme] > footer')).toBeVisible();
    await expect(page.locator('[data-layer]')).toHaveCount(3);
  });

  for (const name of ['plain', 'imports']) {
    test(`the "${name}" page has the site’s CodeBlock, a theme’s component and a Markdown plugin`, async ({ page }) => {
      await page.goto(`${site.urls.docs}/en/acme/${name}`);
      await expect(page.getByRole('region', { name: 'Live' }).getByRole('figure')).toContainText('a.jslet a;');
      await expect(page.getByRole('listitem').getByRole('region', { name: 'Still' })).toContainText('let b;');
      await expect(page.getByText('Version 2.0. A chart')).toBeVisible();
    });
  }

  test('Root wraps every page, the 404 page too', async ({ page }) => {
    for (const path of ['en/acme/plain', 'en/acme/imports', 'nothing']) {
      await page.goto(`${site.urls.docs}/${path}`);
      await expect(page.locator('[data-root]').getByRole('main')).toBeVisible();
    }
  });
});

test.describe('swizzle', () => {
  test.describe.configure({ mode: 'serial' });
  const site = useSite(
    {
      config: { themes: ['./look/index.js'] },
      files: {
        [`${PAGES}/en/a.mdx`]: `# A\n\n## One\n\n:::tip\nSee [B](./more/b.md).\n:::\n\n## Two\n\n<DocCardList />\n\n${FENCES}`,
        [`${PAGES}/en/more/b.md`]: '# B',
        [`${PAGES}/fr/a.mdx`]: '# Un',
        [`${POSTS}/en/2020-01-01-post.md`]: '---\ntags: [news]\nauthors: [team]\n---\n# Post\n\nText.',
        [`${POSTS}/authors.yml`]: 'team:\n  name: The team',
        'apps/blog/src/pages/own.mdx': '# Own',
        'look/index.js': THEME,
        'look/theme/Banner.astro': '---\ninterface Props { text: string }\n---\n<p>{Astro.props.text}</p>',
        'look/theme/Chart.tsx': 'export default ({ size }: { size: number }) => <b>{size}</b>;',
      },
    },
    'created',
  );
  const builtFiles = (pattern: string) => globSync(`apps/*/dist/${pattern}`, { cwd: site.root }).sort();
  /** Without what the bundler names: files, and the ids of islands. */
  const pages = () =>
    builtFiles('**/*.html').map((file) => [
      file,
      site.read(file).replace(/\/_astro\/[^"]+|(?<=<astro-island)[^>]+/g, ''),
    ]);
  let before: string[][];

  test('a site that uses no browser helper ships no byte for them', async () => {
    await site.build();
    before = pages();
    const shipped = builtFiles('**/*.{html,js}').map((file) => site.read(file));
    expect(shipped.length).toBeGreaterThan(20);
    expect(shipped.filter((text) => /onRouteDidUpdate|canUseDOM|data-page=|ClientModules/.test(text))).toEqual([]);
  });

  test('the command lists the tiers, asks for --danger, and never overwrites', async () => {
    expect((await site.run('swizzle', '--list')).output).toMatch(/^Layout +safe +unsafe$/m);
    expect(await site.run('swizzle', 'Layout', '--eject')).toEqual({
      code: 1,
      output: expect.stringMatching(/--danger/),
    });
    expect((await site.run('swizzle', 'Layout', '--eject', '--danger')).output).toContain('"theme/Layout.astro"');
    expect(await site.run('swizzle', 'Layout', '--wrap')).toEqual({ code: 1, output: expect.stringMatching(/exists/) });
  });

  test('with every component both ejected and wrapped, the site builds the same pages', async () => {
    const { components } = await readComponents(site.root);
    expect(components.length).toBeGreaterThan(25);
    for (const { name, overrides } of components) {
      if (overrides.length === 0) await swizzleComponent(site.root, { name, action: 'eject', danger: true });
      for (const app of ['docs', 'blog'] as const) await swizzleComponent(site.root, { name, action: 'wrap', app });
    }
    expect(await site.build()).not.toContain('overrides nothing');
    expect(pages()).toEqual(before);
  });

  test('they type-check, as the manual’s examples do, and a wrapper refuses a wrong prop', async () => {
    const config = JSON.parse(
      readFileSync(join(REPOSITORY, 'tsconfig.json'), 'utf8').replaceAll('"./packages/', `"${REPOSITORY}packages/`),
    );
    const examples = ['plugins', 'overrides', 'in-the-browser']
      .flatMap((page) => Object.entries(filesInManual(`extending/${page}`)))
      .map(([file, code]) => [`plugins/examples/${file}`, code]);
    site.write({
      ...Object.fromEntries(examples),
      'tsconfig.json': JSON.stringify({
        ...config,
        include: ['theme', 'apps/docs/src/theme', 'plugins', '.astro/*.d.ts'],
      }),
      'plugins/Wrong.astro': `---
import Banner from '@site/apps/docs/src/theme/Banner.astro';
import TOC from '@site/apps/docs/src/theme/TOC.astro';
---
<Banner text={1} />
<TOC headings="none" />`,
    });
    const check = join(REPOSITORY, 'node_modules/@astrojs/check/bin/astro-check.js');
    const { stdout } = spawnSync(process.execPath, [check, '--minimumSeverity', 'warning'], {
      cwd: site.root,
      encoding: 'utf8',
    });
    const report = stripVTControlCharacters(stdout);
    expect(report.match(/^\S+:\d+(?=:\d+ - )/gm)?.sort(), report).toEqual([
      'plugins/Wrong.astro:5',
      'plugins/Wrong.astro:6',
    ]);
  });
});
