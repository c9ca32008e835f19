import { expect } from '@playwright/test';
import { crawl } from './support/crawl.ts';
import { alternatesOf, link, navigation, PHONE, title } from './support/docs-page.ts';
import { test } from './support/docs-sites.ts';
import { chooseLanguage, expectLanguage, hydrateSwitcher, switcher } from './support/switcher.ts';

const FRENCH_INSTALL = '/fr/acme/tutoriels/d%C3%A9marrer';

test('a translated slug and heading stay paired with their source', async ({ page, site }) => {
  await page.goto('/fr/acme');
  await expect(link(page, 'suite')).toHaveAttribute('href', '/en/acme/guides/deploy');
  await expect(link(page, 'suite')).toHaveAttribute('hreflang', 'en');
  await link(page, 'Début').click();
  await expect(page).toHaveURL(`${FRENCH_INSTALL}#quick-start`);
  await expect(page.getByRole('heading', { name: 'Démarrage rapide' })).toBeInViewport();
  expect(await alternatesOf(page)).toEqual({
    en: `${site.urls.docs}/en/acme/guides/install`,
    ar: `${site.urls.docs}/ar/acme/guides/install`,
    fr: site.urls.docs + FRENCH_INSTALL,
    ja: `${site.urls.docs}/ja/acme/guides/install`,
    'zh-CN': `${site.urls.docs}/zh-CN/acme/guides/install`,
    'x-default': `${site.urls.docs}/en/acme/guides/install`,
  });
  await expect(page.locator('link[rel=canonical]')).toHaveAttribute('href', site.urls.docs + FRENCH_INSTALL);
  await expect(page.locator('meta[property="og:locale"]')).toHaveAttribute('content', 'fr_FR');

  await chooseLanguage(page, '日本語');
  await expect(page.getByRole('heading', { name: 'クイックスタート' })).toBeInViewport();
});

test.describe('for a French browser', () => {
  test.use({ locale: 'fr-CA' });

  test('a link without a locale finds the page under either slug, in a language that has it', async ({ page }) => {
    for (const [asked, found] of [
      ['/acme/guides/install', FRENCH_INSTALL],
      ['/acme/tutoriels/démarrer', FRENCH_INSTALL],
      ['/acme/guides/deploy', '/en/acme/guides/deploy'],
      ['/acme/v1/guides/install', '/fr/acme/v1/guides/install'],
      ['/cli', '/fr/cli/commands'],
    ] as const) {
      await page.goto(asked);
      await expect(page).toHaveURL(found);
    }
  });
});

test('a 404 speaks the URL’s language, and names those that have the page', async ({ page, site }) => {
  const offered = page.getByRole('main').getByRole('listitem');
  expect((await page.goto('/ar/acme/guides/upgrade'))?.status()).toBe(404);
  await expectLanguage(page, 'ar');
  await expect(offered).toHaveText(['English', 'Français']);
  await link(offered, 'Français').click();
  await expect(title(page)).toHaveText('Mise à jour');

  // Many hosts know only the one at the root.
  await page.route('**/fr/acme/guides/deploy', (route) => route.continue({ url: `${site.urls.docs}/404.html` }));
  await page.goto('/fr/acme/guides/deploy');
  await expect(title(page)).toHaveText('Page introuvable');
  await expect(offered).toHaveText(['English']);
  await expect(link(page.getByRole('main'), 'Aller à l’accueil')).toHaveAttribute('href', /^\/fr\/acme|lang=fr/);

  await page.goto('/en/acme/nowhere', { waitUntil: 'networkidle' });
  await expect(page.getByText('This page exists in these languages')).toBeHidden();
});

test('the switcher works by keyboard, before React has loaded and after', async ({ page }) => {
  const button = switcher(page).locator('summary');
  await page.route('**/SiteSwitcher*', (route) => route.abort());
  await page.goto('/en/acme/guides/install');
  await button.press('Enter');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/ar/acme/guides/install');

  await page.unrouteAll();
  await page.goto('/en/acme/guides/install');
  await hydrateSwitcher(page);
  await expect(async () => {
    await button.press('ArrowDown');
    await expect(link(switcher(page), 'English')).toBeFocused({ timeout: 200 });
  }).toPass();
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
  await expect(link(switcher(page), 'English')).toBeHidden();
  for (const key of ['End', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL('/ja/acme/guides/install');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: PHONE });

  test('every tab shows, and the menu and the switcher work', async ({ page }) => {
    await page.goto('/en/acme/showcase');
    await expect(page.getByText('Run it with yarn.')).toBeVisible();
    await expect(page.getByRole('button', { name: /Search|Copy code/ })).toHaveCount(0);
    await page.getByRole('button', { name: 'Menu' }).click();
    await link(navigation(page, 'Documentation'), 'Install').click();
    await expect(title(page)).toHaveText('Install');
    await chooseLanguage(page, 'Français');
    await expect(page).toHaveURL(FRENCH_INSTALL);
  });
});

test('crawlers and language models are told of the real pages', ({ site }) => {
  const built = (file: string) => site.read(`apps/docs/dist/${file}`);
  expect(built('robots.txt')).toContain(`Sitemap: ${site.urls.docs}/sitemap.xml`);
  expect(built('sitemap.xml')).toContain(`<loc>${site.urls.docs}/fr/acme/mentions</loc></url>`);
  expect(built('sitemap.xml') + built('llms.txt')).not.toMatch(/secret|draft/);
  expect(built('fr/llms.txt')).toContain(`- [Installation](${site.urls.docs}${FRENCH_INSTALL}.md)`);
  expect(built('fr/acme.md')).toContain(`[Début](${site.urls.docs}${FRENCH_INSTALL}#quick-start)`);
  expect(built('en/acme/showcase.md')).toMatch(/!\[Chart\]\(http:.*\/_assets\/chart\.\w+\.1600\.webp\)/);
  expect(JSON.parse(built('locales.json')).locales[1]).toEqual({
    code: 'ar',
    segment: 'ar',
    name: 'العربية',
    direction: 'rtl',
    url: `${site.urls.docs}/ar/acme`,
  });
});

test('no link, anchor or asset is dead, and every hreflang has its return link', ({ site }) => {
  const { pages, faults } = crawl(site);
  expect(faults).toEqual([]);
  expect(pages).toBeGreaterThan(100);
});
