import { expect, test } from '@playwright/test';
import { DOCS, useSite } from './support/site.ts';

const site = useSite({ files: { [`${DOCS}/acme/default/en/a.md`]: '# A' }, config: { urls: {} } }, 'created');

test('a build without urls says that its links point to localhost, and what to set', async () => {
  expect(await site.build()).toMatch(/point to localhost\.\s+Before you deploy, set "urls\.docs"/);
});
