import { expect, test } from '@playwright/test';
import type { TestSite } from './site.ts';
import { chooseLanguage, expectLanguage } from './switcher.ts';

export const subdomainsOf = (domain: string) => ({ website: domain, docs: `docs.${domain}`, blog: `blog.${domain}` });

/** What must hold however Explainer's own website and blog, and docs beside them, are served on `domain`. */
export function testOneChoice(site: TestSite, domain: string): void {
  test.use({ locale: 'fr-FR' });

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
    expect(Math.round(((cookie?.expires ?? 0) - Date.now() / 1000) / 86_400)).toBe(365);
    expect(others).toEqual([]);
  });

  test('the light or dark choice carries across too', async ({ page }) => {
    await page.goto(site.urls.website);
    await page.getByRole('button', { name: /clair/ }).click();
    for (const url of [`${site.urls.docs}/en/explainer/getting-started`, `${site.urls.blog}/en`]) {
      await page.goto(url);
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
    }
  });
}
