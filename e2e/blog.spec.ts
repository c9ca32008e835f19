import { expect, type Page, test } from '@playwright/test';
import Parser from 'rss-parser';
import { BLOG_FILES } from './blog-site.ts';
import { axeViolations, sidewaysScroll } from './support/axe.ts';
import { crawl } from './support/crawl.ts';
import { useSite } from './support/site.ts';
import { chooseLanguage, expectLanguage } from './support/switcher.ts';
import { weigh } from './support/weight.ts';

const site = useSite({
  copy: ['public'],
  files: BLOG_FILES,
  config: { image: '/social.png', blog: { pageSize: 3 } },
});

const titles = (page: Page) => page.getByRole('main').getByRole('heading', { level: 2 });
const searchBox = (page: Page) => page.getByRole('searchbox', { name: 'Search articles…' });
const count = (page: Page) => page.getByRole('main').getByRole('status');

test('the list leads through its pages to a post, its author and its tag', async ({ page }) => {
  await page.goto(`${site.urls.blog}/en`);
  await expect(titles(page)).toHaveText(['Hello, world', 'Why we wrote it 3', 'Why we wrote it 2']);
  await expect(page.getByRole('article').first()).toContainText(/June 1, 2024.*Acme and Guest/);
  await page.getByRole('link', { name: 'Older' }).click();
  await page.getByRole('link', { name: 'Why we wrote it 1' }).click();
  await page.getByRole('link', { name: 'Acme', exact: true }).click();
  await expect(page).toHaveURL(`${site.urls.blog}/en/authors/team`);
  await expect(titles(page)).toHaveCount(3);
  await page.getByRole('link', { name: 'Older' }).click();
  await expect(titles(page)).toHaveText(['Why we wrote it 1']);
  await page.getByRole('link', { name: 'C#' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Articles tagged “C#”');
  await chooseLanguage(page, '日本語');
  await expect(titles(page)).toHaveText(['作った理由 1']);
});

test('a post has an outline, the docs’ components, and related posts', async ({ page }) => {
  await page.goto(`${site.urls.blog}/en/hello`);
  await expect(page.getByRole('navigation', { name: 'On this page' }).getByRole('link')).toHaveText([
    'Why we wrote it',
    'npm',
  ]);
  await page.getByRole('tab', { name: 'pnpm' }).click();
  await expect(page.getByRole('tabpanel')).toHaveText('pnpm start');
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(['Why we wrote it 3', 'Why we wrote it 2']);
});

test('the filter searches every page of the list, announces its count and keeps its state in the URL', async ({
  page,
}) => {
  await page.goto(`${site.urls.blog}/en`);
  await searchBox(page).fill('wrote');
  await expect(count(page)).toHaveText('3 articles');
  await page.getByRole('button', { name: 'C#' }).press('Space');
  await expect(page).toHaveURL(`${site.urls.blog}/en?q=wrote&tags=c%23`);
  await page.reload();
  await expect(titles(page)).toHaveText(['Why we wrote it 1']);
  await expect(count(page)).toHaveText('1 article');
  await expect(searchBox(page)).toHaveValue('wrote');
  await expect(page.getByRole('button', { name: 'C#', pressed: true })).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);

  await searchBox(page).fill('nothing');
  await expect(page.getByText('No article matches these filters.')).toBeVisible();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expect(page).toHaveURL(`${site.urls.blog}/en`);
  await expect(titles(page)).toHaveCount(3);
});

test('when the posts cannot be fetched, the filter says so, and tries again at the next change', async ({ page }) => {
  await page.route('**/posts.json', (route) => route.abort(), { times: 1 });
  await page.goto(`${site.urls.blog}/en?q=hello`);
  await expect(count(page)).toContainText('The articles could not load.');
  await expect(titles(page)).toHaveCount(3);
  await searchBox(page).fill('world');
  await expect(titles(page)).toHaveText(['Hello, world']);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the filter’s tags are links', async ({ page }) => {
    await page.goto(`${site.urls.blog}/en`);
    await expect(searchBox(page)).toBeHidden();
    await page.getByRole('search').getByRole('link', { name: 'C++' }).click();
    await expect(titles(page)).toHaveText(['Hello, world']);
  });
});

test('a shared link shows the post’s cover or else the site’s image, and a post has BlogPosting data', async ({
  page,
}) => {
  const image = page.locator('meta[property="og:image"]');
  await page.goto(`${site.urls.blog}/en/note-1`);
  await expect(image).toHaveAttribute('content', `${site.urls.blog}/social.png`);
  await page.goto(`${site.urls.blog}/hello?lang=fr`);
  await expect(page).toHaveTitle('Bonjour </script> & "$1" | Explainer');
  await expect(image).toHaveAttribute('content', new RegExp(`^${site.urls.blog}/.*cover.*\\.png$`));
  expect(JSON.parse((await page.locator('script[type="application/ld+json"]').textContent()) ?? '')).toMatchObject({
    '@type': 'BlogPosting',
    headline: 'Bonjour </script> & "$1"',
    inLanguage: 'fr',
    datePublished: '2024-06-01',
    url: `${site.urls.blog}/fr/caf%C3%A9`,
    image: await image.getAttribute('content'),
    author: [{ name: 'Acme' }, { name: 'Guest' }],
  });
});

test('each locale’s pages name its feed, which another parser reads', async ({ page }) => {
  for (const [language, length] of Object.entries({ en: 4, ar: 4, ja: 4, fr: 1 })) {
    await page.goto(`${site.urls.blog}/${language}/archive`);
    const xml = await page
      .locator('link[type="application/rss+xml"]')
      .evaluate(async ({ href }: HTMLLinkElement) => (await fetch(href)).text());
    expect(await new Parser().parseString(xml)).toMatchObject({ language, items: { length } });
  }
});

test('a missing page is in the language of its URL, and offers the languages that have it', async ({ page }) => {
  expect((await page.goto(`${site.urls.blog}/fr/note-1`))?.status()).toBe(404);
  await expectLanguage(page, 'fr');
  await page.getByRole('main').getByRole('link', { name: '日本語' }).click();
  await expect(page).toHaveURL(`${site.urls.blog}/ja/note-1`);
});

test('the list is within the script budget until the visitor shows intent', async ({ page }) => {
  const { scriptAtLoad, scriptWhenIdle, css } = await weigh(page, `${site.urls.blog}/en`);
  expect(scriptAtLoad).toBeLessThanOrEqual(5000);
  expect(scriptWhenIdle).toBeLessThanOrEqual(10_000);
  expect(css).toBeLessThanOrEqual(12_000);
});

test('the crawl finds no fault', () => {
  const { pages, faults } = crawl(site);
  expect(faults).toEqual([]);
  expect(pages).toBeGreaterThan(50);
});

const PAGES = ['', '/hello', '/tags', '/tags/news', '/authors', '/authors/team', '/archive', '/missing'];

const VIEWS = [
  { width: 1440, colorScheme: 'light' },
  { width: 390, colorScheme: 'dark' },
  { width: 390, colorScheme: 'light' },
  { width: 1440, colorScheme: 'dark' },
] as const;

// The views take turns, so each language meets all four, and each kind of page both widths and both themes.
for (const [turn, language] of ['en', 'ar', 'ja'].entries()) {
  test(`axe passes on each kind of page in ${language}, and none scrolls sideways`, async ({ page }) => {
    for (const [at, path] of PAGES.entries()) {
      const { width, colorScheme } = VIEWS[(turn + at) % VIEWS.length];
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme });
      await page.goto(`${site.urls.blog}/${language}${path}`);
      expect.soft(await axeViolations(page), `${path} at ${width}, ${colorScheme}`).toEqual([]);
      await page.setViewportSize({ width: 320, height: 900 });
      expect.soft(await sidewaysScroll(page), path).toBeLessThanOrEqual(0);
    }
  });
}
