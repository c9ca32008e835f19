import { expect, test } from '@playwright/test';
import { crawl } from './support/crawl.ts';
import { DOCS, OWN_SITE, useSite } from './support/site.ts';
import { chooseLanguage, expectLanguage } from './support/switcher.ts';

test.use({ locale: 'fr-FR' });

/** The same website and blog, beside docs of one page, which build sooner. */
const SHORT_SITE = {
  copy: OWN_SITE.copy?.filter((path) => path !== 'apps/docs/src'),
  files: Object.fromEntries(['en', 'fr'].map((tag) => [`${DOCS}/explainer/default/${tag}/getting-started.md`, '# A'])),
};

for (const [domain, definition] of Object.entries({ 'explainer.localhost': OWN_SITE, 'example.co.uk': SHORT_SITE })) {
  test.describe(`on ${domain}`, () => {
    const site = useSite({ ...definition, hosts: { website: domain, docs: `docs.${domain}`, blog: `blog.${domain}` } });

    test('one choice of language carries across the three apps', async ({ page, context }) => {
      const { website, docs, blog } = site.urls;
      await page.goto(blog);
      await expect(page).toHaveURL(`${blog}/fr`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Derniers articles');
      expect(await context.cookies()).toEqual([]);

      await chooseLanguage(page, 'English');
      await expect(page).toHaveURL(`${blog}/en`);
      await page.goto(docs);
      await expect(page).toHaveURL(`${docs}/en/explainer/getting-started`);
      await page.goto(website);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Docs, blog and website, in every language');

      await chooseLanguage(page, 'Français');
      await expect(page).toHaveURL(`${website}/`);
      await expectLanguage(page, 'fr');
      await expect(page.getByRole('link', { name: 'Commencer' })).toBeVisible();
      await page.goto(docs);
      await expect(page).toHaveURL(`${docs}/fr/explainer/getting-started`);

      const [cookie, ...others] = await context.cookies();
      expect(cookie).toMatchObject({
        name: 'locale',
        value: 'fr',
        domain: `.${domain}`,
        path: '/',
        sameSite: 'Lax',
        secure: false,
      });
      expect(Math.round((cookie.expires - Date.now() / 1000) / 86_400)).toBe(365);
      expect(others).toEqual([]);
    });

    if (definition === OWN_SITE) {
      test('every link within and between the three apps leads somewhere', () =>
        expect(crawl(site).faults).toEqual([]));
    }

    test('the light or dark choice carries across too', async ({ page }) => {
      await page.goto(site.urls.website);
      await page.getByRole('button', { name: /clair/ }).click();
      for (const url of [`${site.urls.docs}/en/explainer/getting-started`, `${site.urls.blog}/en`]) {
        await page.goto(url);
        await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
      }
    });
  });
}
