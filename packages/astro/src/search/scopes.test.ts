import { expect, test } from 'vitest';
import { loadDocs } from '../../../content/test/site.ts';
import { indexJob, searchScopes } from './scopes.ts';

test('a footnote is indexed as its text, without its signs', async () => {
  const content = await loadDocs({ 'en/a.md': '# Title\n\nA claim[^1].\n\n[^1]: Its source.' });
  const [page] = indexJob(content, searchScopes(content)[0]).pages;
  expect(
    page.content
      .replace(/<[^>]*>/g, ' ')
      .match(/\S+/g)
      .join(' '),
  ).toBe('Title A claim . Its source.');
});
