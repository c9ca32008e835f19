import { expect, test } from '@playwright/test';
import { OWN_SITE, useSite } from './support/site.ts';
import { chooseLanguage, expectLanguage } from './support/switcher.ts';

test.use({ locale: 'fr-FR' });

for (const domain of ['explainer.localhost', 'example.co.uk']) {
  test.describe(`on ${domain}`, () => {
    const site = useSite({ ...OWN_SITE, hosts: { website: domain, docs: `docs.${domain}`, blog: `blog.${domain}` } });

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

    test('the light or dark choice carries across too', async ({ page }) => {
      await page.goto(site.urls.website);
      await page.locator('[data-theme-toggle]').click();
      await page.goto(`${site.urls.docs}/en/explainer/getting-started`);
      await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(13, 14, 18)');
    });
  });
}
