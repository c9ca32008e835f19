import { expect, test } from 'vitest';
import { loadDocs } from '../../../content/test/site.ts';
import { redirectOutputs } from './redirects.ts';

test.each([
  { hideDefaultLocale: true, passing: ['/acme/index.html', '/old/index.html'] },
  { hideDefaultLocale: false, passing: [] },
])('with hideDefaultLocale: $hideDefaultLocale, ?lang= is handed on by $passing', async ({ passing, ...i18n }) => {
  const content = await loadDocs({ 'en/a.md': '---\nredirectFrom: /old\n---', 'fr/a.md': '' }, { i18n });
  const pages = redirectOutputs(content, '').filter((page) => String(page.content()).includes(' data-passes-lang>'));
  expect(pages.map(({ path }) => path)).toEqual(passing);
});
