import { expect, test } from '@playwright/test';
import { axeViolations } from './support/axe.ts';
import { useSite } from './support/site.ts';
import { expectLanguage } from './support/switcher.ts';

const APP = 'apps/website/src';
const astroPage = (body: string) =>
  `---\nimport Layout from '@theme/Layout';\nimport Translate from '@theme/Translate';\n---\n<Layout>\n${body}\n</Layout>`;
const SIGNS = `<img src=x> </script> $& "a" <a href="/x">b</a>`;

const site = useSite({
  copy: ['public'],
  files: {
    [`${APP}/pages/index.astro`]: astroPage(`<h1 data-t="hero.title">Welcome</h1>
      <Translate as="p" id="rich" links={{ team: '/about' }} />
      <Translate as="p" id="seats" values={{ count: 1200 }} />
      <input placeholder="Name" aria-label="Name" data-t-attr="placeholder:name; aria-label:name" />`),
    [`${APP}/pages/bare.astro`]: '<h1 data-t="name">Name</h1>\n<style>h1 { color: green }</style>',
    [`${APP}/pages/legal/terms.mdx`]: '# Terms\n\n:::note\nRead them.\n:::',
    [`${APP}/content/pages/en/about.mdx`]: '# About',
    [`${APP}/content/pages/fr/about.mdx`]: '# À propos',
    'i18n/en/ui.json': JSON.stringify({
      'hero.title': 'Welcome',
      rich: 'Meet <team>the <em>team</em></team>.',
      seats: '{count, plural, one {# seat} other {# seats}}',
      name: 'Name',
    }),
    'i18n/fr/ui.json': JSON.stringify({
      'hero.title': SIGNS,
      rich: '<strong><team>L’équipe</team></strong> vous <em>attend</em>.',
      seats: '{count, plural, one {# place} other {# places}}',
      name: 'Nom',
      'nav.skip': 'Sauter',
      'site.title': 'Acmé',
      'site.announcement': 'La version 2 est là',
      'label.Company': 'Société',
      'label.About': 'À propos',
      'label.Source code': 'Code source',
    }),
    'i18n/sw/ui.json': JSON.stringify({ 'hero.title': 'Karibu' }),
  },
  config: {
    title: 'Acme',
    logo: '/logo.svg',
    favicon: '/social.png',
    head: [{ tag: 'meta', attrs: { name: 'theme-color', content: '#123456' } }],
    navbar: [{ label: 'Company', items: [{ label: 'About', href: 'website:/about' }] }],
    social: [{ icon: 'github', label: 'Source code', href: 'https://code.acme.test/' }],
    announcement: { text: 'Version 2 is out', href: 'website:/about' },
  },
});

test.use({ locale: 'fr-FR' });

test('a translation is text, but for emphasis and the links that the page names', async ({ page }) => {
  await page.goto(site.urls.website);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(SIGNS);
  await expect(page.getByRole('emphasis')).toHaveText('attend');
  await expect(page.getByText('1 200 places')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'Nom' })).toHaveAttribute('placeholder', 'Nom');
  await page.getByRole('strong').getByRole('link', { name: 'L’équipe' }).click();
  await expect(page).toHaveURL(`${site.urls.website}/fr/about`);
});

for (const path of ['/', '/about', '/bare', '/legal/terms', '/missing']) {
  test(`${path} has the frame from the config, translated`, async ({ page }) => {
    await page.goto(site.urls.website + path);
    const header = page.getByRole('banner');
    await expect(header.getByRole('link', { name: 'Acmé' }).locator('img')).toHaveAttribute('src', '/logo.svg');
    await expect(page.getByRole('link', { name: 'Sauter' })).toBeAttached();
    await expect(page.getByRole('link', { name: 'La version 2 est là' })).toBeVisible();
    await expect(page.getByRole('link', { name: 'Code source' })).toHaveAttribute('href', 'https://code.acme.test/');
    await expect(page.locator('link[rel=icon]')).toHaveAttribute('href', '/social.png');
    await expect(page.locator('meta[name=theme-color]')).toHaveAttribute('content', '#123456');
    await header.getByText('Société').click();
    expect(await axeViolations(page)).toEqual([]);
    await header.getByRole('link', { name: 'À propos' }).click();
    await expect(page).toHaveURL(`${site.urls.website}/fr/about`);
  });
}

test('an MDX file in src/pages keeps its language inside the visitor’s frame', async ({ page }) => {
  await page.goto(`${site.urls.website}/legal/terms`);
  await expectLanguage(page, 'fr');
  await expect(page.getByRole('heading', { name: 'Terms' }).and(page.locator(':lang(en)'))).toBeVisible();
  await expect(page.getByRole('note').and(page.locator(':lang(en)'))).toContainText('Read them.');
});

test('an Astro page without a layout keeps its styles, and is swapped', async ({ page }) => {
  await page.goto(`${site.urls.website}/bare`);
  await expect(page.getByRole('heading', { name: 'Nom' })).toHaveCSS('color', 'rgb(0, 128, 0)');
});

test('a closed announcement stays closed', async ({ page }) => {
  await page.goto(site.urls.website);
  await page.getByRole('complementary', { name: 'Annonce' }).getByRole('button', { name: 'Fermer' }).click();
  await page.goto(`${site.urls.website}/en/about`);
  await expect(page.getByText('Version 2 is out')).toBeHidden();
});

test('a locale without built-in strings shows its own, and the default locale’s for the rest', async ({ page }) => {
  await page.goto(`${site.urls.website}/?lang=sw`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Karibu');
  await expect(page.getByRole('link', { name: 'Skip to content' })).toBeAttached();
});

test('a data-t key that the dictionary lacks fails the build by name, and the last build stays', async ({ page }) => {
  site.write({ [`${APP}/pages/typo.astro`]: astroPage('<h1 data-t="hero.titel">Welcome</h1>') });
  const { code, output } = await site.run('build');
  expect(code).toBe(1);
  expect(output).toMatch(/typo.astro:6\s+The data-t key "hero.titel".*\s+Did you mean "hero.title"\?/);
  expect(output).not.toMatch(/^\s+at /m);
  expect(output.match(/no built-in interface strings in Kiswahili.*\s+Add them to i18n\/sw\/ui.json/g)).toHaveLength(1);
  expect((await page.goto(site.urls.website))?.status()).toBe(200);
});
