import { expect, test } from 'vitest';
import { type Files, loadSite, PAGES, under } from '../../test/site.ts';

async function rootTargets(files: Files) {
  const { plan } = await loadSite(under(PAGES, files), { app: 'website' });
  return plan.redirects.find(({ path }) => path === '/')?.targets;
}

test('without a landing page, / leads only to the locales that have an index page', async () => {
  expect(await rootTargets({ 'en/index.md': '', 'fr/about.md': '' })).toEqual({ en: '/en' });
});

test('without any home, / is no redirect to itself', async () => {
  expect(await rootTargets({ 'en/about.md': '' })).toBeUndefined();
});
