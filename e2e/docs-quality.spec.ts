import { expect, type Locator, type Page } from '@playwright/test';
import { axeViolations, sidewaysScroll } from './support/axe.ts';
import { DESKTOP, openEnhanced, PHONE } from './support/docs-page.ts';
import { test } from './support/docs-sites.ts';
import { switcher } from './support/switcher.ts';
import { weigh } from './support/weight.ts';

test('a typical page keeps to its budgets, and asks nothing of another host', async ({ page, site }) => {
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  const weight = await weigh(page, '/en/acme/more/typical');
  test.info().annotations.push({ type: 'gzipped bytes', description: JSON.stringify(weight) });
  expect(weight.scriptAtLoad).toBeLessThanOrEqual(5000);
  expect(weight.scriptWhenIdle).toBeLessThanOrEqual(10_000);
  expect(weight.scriptWhenIdle).toBeGreaterThan(weight.scriptAtLoad);
  expect(weight.css).toBeLessThanOrEqual(12_000);
  expect([...origins]).toEqual([site.urls.docs]);
});

/** Opens each menu of the page in turn, and closes it when the next is asked for. */
async function* menusOf(page: Page): AsyncGenerator<string> {
  const show = async function* (selector: string, opener: Locator) {
    if (!(await opener.isVisible())) return;
    await opener.click();
    yield selector;
    await page.keyboard.press('Escape');
  };
  yield* show('.navbar', switcher(page).locator('summary'));
  yield* show('.outline', page.locator('.outline summary'));
  const menuButton = page.locator('.menu-button');
  const hasDrawer = await menuButton.isVisible();
  if (hasDrawer) await menuButton.click();
  yield '#drawer';
  yield* show('#drawer', page.locator('.choice summary').first());
  if (hasDrawer) await page.keyboard.press('Escape');
  await page.locator('[data-search]').click();
  await page.getByRole('combobox').fill('zeppelin');
  await page.getByRole('option').waitFor();
  yield 'dialog';
}

for (const locale of ['en', 'ar', 'ja']) {
  for (const viewport of [PHONE, DESKTOP]) {
    test(`axe finds nothing in ${locale} at ${viewport.width} px, light or dark, menus open or closed`, async ({
      page,
    }) => {
      await page.setViewportSize(viewport);
      await openEnhanced(page, `/${locale}/acme/showcase`);
      expect(await axeViolations(page)).toEqual([]);
      for await (const menu of menusOf(page)) expect(await axeViolations(page, menu), menu).toEqual([]);
    });
  }
}

test('axe finds nothing on an index of cards, an old version or a 404', async ({ page }) => {
  for (const url of ['/en/acme/v1/guides', '/ar/acme/guides/upgrade']) {
    await page.goto(url, { waitUntil: 'networkidle' });
    expect(await axeViolations(page), url).toEqual([]);
  }
});

test('no page scrolls sideways at 320 px, with a menu open or not', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  for (const url of [
    '/en/acme/showcase',
    '/ja/acme/showcase',
    '/fr/acme/v1/guides',
    '/fr/acme/guides/deploy',
    '/ar/acme/showcase',
  ]) {
    await page.goto(url);
    expect(await sidewaysScroll(page), url).toBe(0);
  }
  await openEnhanced(page, '/ar/acme/guides/install');
  for await (const menu of menusOf(page)) expect(await sidewaysScroll(page), menu).toBe(0);
});
