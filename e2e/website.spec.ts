import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { BLOG_FILES } from './blog-site.ts';
import { axeViolations, sidewaysScroll } from './support/axe.ts';
import { crawl } from './support/crawl.ts';
import { POSTS, REPOSITORY, useSite } from './support/site.ts';
import { chooseLanguage, expectLanguage } from './support/switcher.ts';
import { weigh } from './support/weight.ts';

const site = useSite({
  copy: ['apps/website/src', 'i18n', 'public', 'explainer.config.ts'],
  files: { ...BLOG_FILES, [`${POSTS}/en/2020-01-01-introducing-explainer.md`]: '# Introducing Explainer' },
  hosts: { blog: 'acme.test/blog' },
  config: { trailingSlash: true, i18n: { hideDefaultLocale: true, showUntranslated: true } },
});

/** Records the heading of every frame that shows one, and every layout shift. */
function watchFrames() {
  const seen = { headings: [] as string[], shifts: 0 };
  Object.assign(window, { seen });
  new PerformanceObserver((list) => {
    seen.shifts += list.getEntries().length;
  }).observe({ type: 'layout-shift', buffered: true });
  (function look() {
    const heading = document.querySelector('h1');
    if (heading?.checkVisibility({ visibilityProperty: true })) seen.headings.push(heading.textContent);
    requestAnimationFrame(look);
  })();
}

test.describe('a French visitor', () => {
  test.use({ locale: 'fr-CA' });

  test('never sees a frame of English, nor a layout shift, even on a slow line', async ({ page, context }) => {
    const session = await context.newCDPSession(page);
    const line = { offline: false, latency: 0, downloadThroughput: 100_000, uploadThroughput: -1 };
    await session.send('Network.emulateNetworkConditions', line);
    await page.addInitScript(watchFrames);
    await page.goto(site.urls.website);
    await expect.poll(() => page.evaluate('seen.headings.length')).toBeGreaterThan(5);
    expect(await page.evaluate('[[...new Set(seen.headings)], seen.shifts]')).toEqual([
      ['Documentation, blog et site, dans toutes les langues'],
      0,
    ]);
  });

  test('gets French text, title, attributes, links and posts', async ({ page }) => {
    await page.goto(site.urls.website);
    await expect(page).toHaveTitle(/^Explainer.*toutes les langues$/);
    await expect(page.getByRole('heading', { level: 1 })).toHaveAttribute(
      'data-t-default',
      'Docs, blog and website, in every language',
    );
    await expect(page.getByRole('button', { name: 'Copier le code' })).toHaveCount(3);
    await expect(page.getByRole('link', { name: 'comment fonctionne la traduction' })).toHaveAttribute(
      'href',
      `${site.urls.docs}/explainer/languages/translating/?lang=fr`,
    );
    await expect(page.getByRole('link', { name: 'Hello, world' })).toBeHidden();
    await page.getByRole('link', { name: 'Bonjour </script> & "$1"' }).click();
    await expect(page).toHaveURL(`${site.urls.blog}/fr/caf%C3%A9/`);
  });

  test('finds the demonstration in French, and one choice there changes its three sites alone', async ({
    page,
    context,
  }) => {
    await page.goto(site.urls.website);
    const demo = page.getByRole('radiogroup');
    await expect(demo.getByRole('radio', { name: 'Français' })).toBeChecked();
    await demo.getByRole('radio', { name: '日本語' }).check();
    for (const text of ['Acme のご紹介', 'クイックスタート', 'はじめまして'])
      await expect(demo.getByText(text)).toBeVisible();
    await expect(demo.getByText('Découvrez Acme')).toBeHidden();
    await expectLanguage(page, 'fr');
    expect(await context.cookies()).toEqual([]);
  });

  test('follows the footer to the French about page, though the default locale is hidden, and switches there', async ({
    page,
  }) => {
    await page.goto(site.urls.website);
    await page.getByRole('contentinfo').getByRole('link', { name: 'À propos' }).click();
    await expect(page).toHaveURL(`${site.urls.website}/fr/about/`);
    await chooseLanguage(page, 'English');
    await expect(page).toHaveURL(`${site.urls.website}/about/`);
  });
});

test('the landing page is within the script budget, its own translations aside', async ({ page }) => {
  const { scriptAtLoad, scriptWhenIdle, css } = await weigh(page, site.urls.website);
  const translations = gzipSync(await page.evaluate<string>('JSON.stringify(explainerSwap.translations)')).length;
  expect(scriptAtLoad - translations).toBeLessThanOrEqual(5000);
  expect(scriptWhenIdle - translations).toBeLessThanOrEqual(10_000);
  expect(css).toBeLessThanOrEqual(12_000);
});

test('no script or page holds the strings of a locale that the site does not use', () => {
  const shipped = ['website', 'blog'].flatMap((app) =>
    readdirSync(site.path(`apps/${app}/dist`), { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.(js|html)$/.test(file))
      .map((file) => site.read(`apps/${app}/dist/${file}`)),
  );
  const folder = `${REPOSITORY}/packages/i18n/src/locales`;
  const found = readdirSync(folder).filter((file) => {
    const sentence = JSON.parse(readFileSync(`${folder}/${file}`, 'utf8'))['notFound.description'];
    return shipped.some((text) => text.includes(sentence));
  });
  expect(found).toEqual(['ar.json', 'en.json', 'fr.json', 'ja.json']);
});

test('the crawl finds no fault with a path, trailing slashes, fallbacks and a hidden default locale', () => {
  const { pages, faults } = crawl(site);
  expect(faults).toEqual([]);
  expect(pages).toBeGreaterThan(50);
});

for (const [language, about] of Object.entries({ en: '/about/', ar: '/ar/about/', ja: '/ja/about/' })) {
  test(`axe passes in ${language}, light and dark, wide and narrow, and nothing scrolls sideways`, async ({ page }) => {
    for (const path of [`/?lang=${language}`, about]) {
      await page.goto(site.urls.website + path);
      await expect(page.locator('html')).toHaveAttribute('dir', language === 'ar' ? 'rtl' : 'ltr');
      const schemes = language === 'ar' ? (['dark', 'light'] as const) : (['light', 'dark'] as const);
      for (const [at, width] of [1440, 390].entries()) {
        await page.setViewportSize({ width, height: 900 });
        await page.emulateMedia({ colorScheme: schemes[at] });
        expect.soft(await axeViolations(page), `${path} at ${width}`).toEqual([]);
      }
      await page.setViewportSize({ width: 320, height: 900 });
      expect.soft(await sidewaysScroll(page), path).toBeLessThanOrEqual(0);
    }
  });
}
