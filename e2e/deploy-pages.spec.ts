import { expect, test } from '@playwright/test';
import { testPolicy, useDeployedSite } from './support/deployed-site.ts';

const hosts = { website: 'acme.test/repo', docs: 'acme.test/repo/docs', blog: 'acme.test/repo/blog' };

// nginx stands in for GitHub Pages: one folder under the repository's name, one 404 page, and no headers.
const { site } = useDeployedSite({ hosts }, async ({ port, root }, deploy) => {
  await deploy('github-pages');
  return `server {
    listen 127.0.0.1:${port};
    location /repo/ { alias "${root}/dist/github-pages/acme.test_${port}/"; error_page 404 /repo/404.html; }
  }`;
});

testPolicy(site);

test('the policy is in the page, since the host sends none', async ({ page }) => {
  const response = await page.goto(`${site.urls.blog}/en/`);
  expect(response?.headers()).not.toHaveProperty('content-security-policy');
  await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute('content', /'sha256-/);
});
