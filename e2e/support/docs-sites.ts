import { test as base } from '@playwright/test';
import { DOCS_FILES, OTHER_APPS } from './docs-content.ts';
import { type SiteDefinition, TestSite } from './site.ts';

/** The docs with the default `i18n` options. */
const PLAIN_DOCS: SiteDefinition = {
  apps: ['docs'],
  files: DOCS_FILES,
  config: {
    title: 'Acme',
    onBrokenLinks: 'error',
    editUrl: 'https://git.example/edit/main',
    i18n: { locales: [{ code: 'ja', editUrl: 'https://translate.example/{locale}?file={sourcePath}' }] },
  },
};

/** The same files in three apps on one host, with every option that changes a URL or the switcher. */
export const TUNED_DOCS: SiteDefinition = {
  files: { ...DOCS_FILES, ...OTHER_APPS },
  hosts: { website: 'acme.test', docs: 'acme.test/docs', blog: 'acme.test/blog' },
  config: {
    title: 'Acme',
    onBrokenLinks: 'error',
    editUrl: 'https://git.example/edit/main',
    trailingSlash: true,
    i18n: {
      hideDefaultLocale: true,
      showUntranslated: true,
      selector: { position: 'sidebar', showFlags: true },
      locales: [
        { code: 'fr', name: 'Français (France)', flag: '/flags/fr.svg' },
        { code: 'ar', fallback: 'fr', flag: '🌙' },
        { code: 'ja', stylesheet: '/ja.css' },
      ],
    },
  },
};

/** Tests with `site`, the plain docs, which a worker builds once for all its files. URLs are relative to it. */
export const test = base.extend<object, { site: TestSite }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await new TestSite().create(PLAIN_DOCS);
      try {
        await site.build();
        await site.listen();
        await use(site);
      } finally {
        await site.remove();
      }
    },
    { scope: 'worker', timeout: 240_000 },
  ],
  baseURL: ({ site }, use) => use(site.urls.docs),
});
