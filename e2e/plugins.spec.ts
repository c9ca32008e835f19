import { existsSync, rmSync } from 'node:fs';
import { expect, type Page, test } from '@playwright/test';
import { configureExtended, EXTENDED_FILES } from './support/extended-site.ts';
import { useSite } from './support/site.ts';
import { chooseLanguage } from './support/switcher.ts';

const items = (page: Page) => page.getByRole('main').getByRole('listitem');
const fetched = (page: Page, path: string) => page.evaluate(async (url) => (await fetch(url)).text(), path);

test.describe('a built site', () => {
  const site = useSite({ files: EXTENDED_FILES }, 'created');
  const built = (file: string) => site.read(`apps/website/dist/${file}`);
  test.beforeAll(async () => {
    configureExtended(site);
    expect(await site.build()).not.toContain('overrides nothing');
    await site.listen();
  });

  test('the manual’s example plugin gives a translated page in two locales', async ({ page }) => {
    const { website } = site.urls;
    await page.goto(`${website}/team`);
    await expect(page).toHaveURL(`${website}/en/team`);
    await expect(page).toHaveTitle('Our teams | Acme');
    await expect(items(page)).toHaveText(['Documentation', 'Design', 'Customer support']);
    await expect(page.locator('link[hreflang=fr]')).toHaveAttribute('href', `${website}/fr/team`);

    await chooseLanguage(page, 'Français');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Nos équipes');
    await expect(items(page)).toHaveText(['Documentation', 'Conception', 'Service client']);
    expect(built('sitemap.xml')).toContain(`<loc>${website}/fr/team</loc>`);
  });

  test('a plugin adds files, tags, a step after the build and a command', async () => {
    expect([built('kit.json'), built('fr/kit.json')]).toEqual(['{"locale":"en"}', '{"locale":"fr"}']);
    expect(built('fr/team/index.html')).toMatch(/<meta name="kit" content="fr">.*<\/head>/s);
    expect(built('routes.txt').split('\n')).toEqual(expect.arrayContaining(['/en/about', '/fr/team']));
    expect(await site.run('greet', 'you')).toEqual({ code: 0, output: 'Hello you 2\n' });
    expect(existsSync(site.path('apps/website/dist/__explainer'))).toBe(false);
  });

  test('a wrapped page that prints its own frame has one frame, and each stylesheet once', async ({ page }) => {
    await page.goto(`${site.urls.website}/fr/framed`);
    await expect(page.getByRole('banner')).toHaveCount(1);
    await expect(page.getByText('</script> & $& 1.2 Hello fr')).toHaveCSS('color', 'rgb(1, 2, 3)');
    const stylesheets = (path: string) => built(`${path}/index.html`).match(/<link rel="stylesheet".*?>/g) ?? [];
    expect(new Set(stylesheets('fr/framed')).size).toBe(stylesheets('fr/framed').length);
    expect(stylesheets('fr/team')).toHaveLength(stylesheets('fr/framed').length - 1);
  });

  test('React helpers know the page on the server, and hydrate without a fault', async ({ page }) => {
    expect(built('fr/helpers/index.html')).toMatch(/Acme fr \/fr\/helpers.*Hello fr.*Nos équipes.*No window.*Server/s);
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    await page.goto(`${site.urls.website}/fr/helpers`);
    await expect(items(page)).toHaveText([
      'Acme fr /fr/helpers',
      'Hello fr',
      'Nos équipes',
      'Team',
      '/fr/helpers',
      'DOM true',
      'Data 123',
    ]);
    await expect(items(page).getByRole('link')).toHaveAttribute('href', '/fr/team');
    expect(faults).toEqual([]);
  });

  for (const hasNavigationApi of [true, false]) {
    test(`client modules follow a link, Back and a fragment (Navigation API: ${hasNavigationApi})`, async ({
      page,
    }) => {
      if (!hasNavigationApi)
        await page.addInitScript(() => Object.defineProperty(window, 'navigation', { value: undefined }));
      const seen = () => page.evaluate(() => sessionStorage.getItem('seen')?.trim().split('\n'));
      await page.goto(`${site.urls.website}/en/about`);
      await page.getByRole('link', { name: 'Teams' }).click();
      await page.waitForURL('**/en/team');
      await page.goBack();
      await page.getByRole('link', { name: 'Down' }).click();
      await expect
        .poll(seen)
        .toEqual([
          'shown none /en/about',
          'start /en/about /en/team',
          'clean up',
          'shown /en/about /en/team',
          ...(hasNavigationApi ? ['start /en/team /en/about', 'clean up'] : []),
          'shown /en/team /en/about',
          'start /en/about /en/about#end',
          'clean up',
          'shown /en/about /en/about#end',
        ]);
    });
  }

  test('custom CSS wins without !important, and one token changes the accent', async ({ page }) => {
    await page.goto(`${site.urls.website}/en/about`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveCSS('font-size', '11px');
    // The hue of the custom green.
    await expect(page.getByRole('link', { name: 'Teams' })).toHaveCSS('color', /^oklch\(.* 14[23](\.\d+)?\)$/);
  });
});

test.describe('the dev server', () => {
  const site = useSite({ files: EXTENDED_FILES, hosts: { website: 'explainer.localhost' } }, 'created');
  const slow = expect.configure({ timeout: 30_000 });
  test.beforeAll(() => {
    configureExtended(site);
    return site.listen('dev');
  });

  test('the debug page shows the config, plugins, routes, content, global data and theme', async ({ page }) => {
    await page.goto(`${site.urls.website}/__explainer/debug`);
    const shown = {
      Config: "title: 'Acme'",
      Plugins: 'plugins/team/index.ts',
      Routes: 'team: plugins/team/Team.astro',
      Content: "support: 'Customer support'",
      'Global data': "greeting: 'Hello fr'",
    };
    for (const [name, text] of Object.entries(shown))
      await expect(page.getByRole('region', { name })).toContainText(text);
    await expect(page.getByRole('row', { name: '@theme/Framed' }).getByRole('cell')).toHaveText([
      '@theme/Framed',
      'theme/Framed.astro',
      'plugins/kit/theme/Framed.astro',
    ]);
    expect(await fetched(page, '/fr/kit.json')).toBe('{"locale":"fr"}');
  });

  test('a watched file, and an override that comes and goes, show without a restart', async ({ request }) => {
    const html = slow.poll(async () => (await request.get(`http://localhost:${site.port}/en/team`)).text());
    await html.toContain('<li>Design</li>');
    site.write({ 'plugins/team/teams.yml': 'sales: Sales' });
    await html.toContain('<li>Sales</li>');
    site.write({ 'apps/website/src/theme/Footer.astro': '<footer>Ours</footer>' });
    await html.toContain('<footer>Ours</footer>');
    rmSync(site.path('apps/website/src/theme/Footer.astro'));
    await html.toContain('<footer class="footer">');
  });

  test('React helpers work in dev too', async ({ page }) => {
    await page.goto(`${site.urls.website}/fr/helpers`);
    await slow(items(page).last()).toHaveText('Data 123');
  });
});
