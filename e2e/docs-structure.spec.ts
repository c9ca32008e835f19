import { expect, type Page } from '@playwright/test';
import { DESKTOP, link, navigation, openEnhanced, PHONE, title } from './support/docs-page.ts';
import { test } from './support/docs-sites.ts';

test.use({ viewport: DESKTOP });

async function pick(page: Page, menu: string, choice: string): Promise<void> {
  const details = page.getByRole('group').filter({ has: page.getByText(menu, { exact: true }) });
  await details.locator('summary').click();
  await link(details, choice).click();
}

test('the switchers keep the language, and the version switcher keeps the page', async ({ page }) => {
  await page.goto('/fr/acme/tutoriels/démarrer');
  await expect(page.getByRole('note')).toHaveCount(0);
  await pick(page, 'Version', 'v1');
  await expect(page).toHaveURL('/fr/acme/v1/guides/install');
  await expect(page.getByRole('note')).toContainText('(v1)');
  await page.getByRole('note').getByRole('link').click();
  await expect(title(page)).toHaveText('Installation');
  await pick(page, 'Projet', 'Command line');
  await expect(page).toHaveURL('/fr/cli/commands');
  await expect(page.getByText('Version', { exact: true })).toHaveCount(0);
});

test('a notice marks an unreleased version, and leads to the first page if its own is gone', async ({ page }) => {
  await page.goto('/en/acme/next/guides/install');
  await expect(page.getByRole('note')).toContainText('not released yet');
  await expect(link(page, 'Go to the latest version')).toHaveAttribute('href', '/en/acme/guides/install');
  await page.goto('/en/acme/v1/legacy');
  await expect(link(page, 'Go to the latest version')).toHaveAttribute('href', '/en/acme');
});

test('a translation has its own labels, the source’s order and icons, and its own edit link', async ({ page }) => {
  await page.goto('/ja/acme/guides/install');
  const sidebar = page.locator('nav.sidebar');
  await expect(sidebar.getByRole('link')).toHaveText(['ようこそ', 'インストール', '部品の一覧']);
  await expect(sidebar.getByText('ガイド').locator('svg')).toBeVisible();
  await expect(link(sidebar, '部品の一覧').locator('svg')).toBeVisible();
  await expect(link(sidebar, 'インストール')).toHaveAttribute('aria-current', 'page');
  await expect(page.locator('.page-meta a')).toHaveAttribute(
    'href',
    'https://translate.example/ja?file=apps/docs/src/content/docs/acme/default/en/01-guides/01-install.md',
  );
});

test('a page leads up to its folder’s cards, on to its neighbours, and to its file', async ({ page }) => {
  await page.goto('/en/acme/guides/deploy');
  const neighbours = navigation(page, 'Previous and next pages').getByRole('link');
  await expect(neighbours).toHaveText(['Previous Install', 'Next Upgrade']);
  await expect(link(page, 'Edit this page')).toHaveAttribute(
    'href',
    'https://git.example/edit/main/apps/docs/src/content/docs/acme/default/en/01-guides/02-deploy.md',
  );
  await link(navigation(page, 'Breadcrumbs'), 'Guides').click();
  await expect(title(page)).toHaveText('Guides');
  await expect(page.getByRole('article').getByRole('link')).toHaveText(['Install', 'Deploy', 'Upgrade']);
  await expect(page.getByRole('article')).toContainText('Get Acme running.');
});

test('a draft is not published, and an unlisted page is only for those who have its link', async ({ page }) => {
  expect((await page.goto('/en/acme/guides/draft'))?.status()).toBe(404);
  await page.goto('/en/acme/guides/secret');
  await expect(page.getByRole('note')).toContainText('unlisted');
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex');
  await expect(link(navigation(page, 'Documentation'), 'Secret')).toHaveCount(0);
});

test('the sidebar shows the current page, and keeps its scroll and its open groups', async ({ page }) => {
  const sidebar = navigation(page, 'Documentation');
  await page.goto('/en/acme/reference/option-30');
  await expect(link(sidebar, 'Option 30')).toBeInViewport({ ratio: 1 });
  await sidebar.getByText('More', { exact: true }).click();
  const wasOpen = await link(sidebar, 'Typical').isVisible();
  await link(sidebar, 'Option 28').scrollIntoViewIfNeeded();
  const place = await link(sidebar, 'Option 28').boundingBox();
  await link(sidebar, 'Option 28').click();
  await expect(title(page)).toHaveText('Option 28');
  await expect(link(sidebar, 'Typical')).toBeVisible({ visible: wasOpen });
  expect(await link(sidebar, 'Option 28').boundingBox()).toEqual(place);
});

test('the outline follows the scroll, and leaves out what tabs may hide', async ({ page }) => {
  await page.goto('/en/acme/showcase');
  const outline = navigation(page, 'On this page');
  const current = outline.locator('[aria-current]');
  await expect(outline.getByRole('link')).toHaveText(['Notes', 'Code', 'Layout', 'Tables and lists', 'Pictures']);
  await expect(current).toHaveText('Notes');
  await page.getByRole('heading', { name: 'Layout' }).evaluate((heading) => heading.scrollIntoView());
  await expect(current).toHaveText('Layout');
  await link(outline, 'Code').click();
  await expect(current).toHaveText('Code');
  await page.keyboard.press('End');
  await expect(current).toHaveText('Pictures');
});

test('a printed page is the text alone, on white, with every tab and folded block', async ({ page }) => {
  await page.goto('/en/acme/showcase');
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.getByRole('navigation')).toHaveText(['Acme']);
  await expect(page.getByText('Run it with yarn.')).toBeVisible();
  await expect(page.getByText('Folded text.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Copy code' })).toHaveCount(0);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE });

  test('the menu opens at the current page, and closes whenever the reader leaves it', async ({ page }) => {
    await openEnhanced(page, '/en/acme/reference/option-30');
    const sidebar = navigation(page, 'Documentation');
    const leavings = [
      () => page.keyboard.press('Escape'),
      () => page.mouse.click(30, 30),
      () => link(page, 'Edit this page').focus(),
      () => page.setViewportSize(DESKTOP),
    ];
    await expect(sidebar).toBeHidden();
    for (const leave of leavings) {
      await page.getByRole('button', { name: 'Menu' }).click();
      await expect(link(sidebar, 'Option 30')).toBeInViewport();
      await leave();
      await expect(page.locator(':popover-open')).toHaveCount(0);
    }
    // The tap outside was on the logo, and must not have followed it.
    await expect(page).toHaveURL('/en/acme/reference/option-30');
  });

  test('the outline stays in view, names the section, and closes on a choice', async ({ page }) => {
    await openEnhanced(page, '/en/acme/showcase');
    const outline = navigation(page, 'On this page');
    await outline.locator('summary').click();
    await link(outline, 'Layout').click();
    await expect(outline.getByRole('list')).toBeHidden();
    await expect(outline.locator('summary')).toContainText('Layout');
    const bar = await outline.boundingBox();
    const heading = await page.getByRole('heading', { name: 'Layout' }).boundingBox();
    expect(bar?.y).toBeGreaterThan(0);
    expect(heading?.y).toBeGreaterThan((bar?.y ?? 0) + (bar?.height ?? 0));
  });
});
