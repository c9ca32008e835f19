import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CONFIG_FILE, findSiteRoot, loadConfig } from './load.ts';

function folderWith(source?: string): string {
  const root = mkdtempSync(join(tmpdir(), 'explainer-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  if (source !== undefined) writeFileSync(join(root, CONFIG_FILE), source);
  return root;
}

test('each fault is given the line of its key', async () => {
  const source = `export default {
    // titel: the name of the site
    titel: 'Acme',
    i18n: {
      locales: [
        { code: 'fr', direction: 'ltr' },
        { code: 'ar', direction: 'right' },
      ],
    },
  };`;
  const { problems } = await loadConfig(folderWith(source));
  expect(problems.map(({ file, line }) => `${file}:${line}`).sort()).toEqual([
    'explainer.config.ts:3',
    'explainer.config.ts:7',
  ]);
});

test('a config without a default export is refused', async () => {
  await expect(loadConfig(folderWith('export const title = "A";'))).rejects.toThrow('It has no default export.');
});

test('EXPLAINER_URL puts the three apps under one address, and must be a full one', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  const root = folderWith('export default { urls: { docs: "https://docs.acme.example" } };');
  vi.stubEnv('EXPLAINER_URL', 'https://acme.github.io/site/');
  expect((await loadConfig(root)).config.urls).toEqual({
    website: 'https://acme.github.io/site',
    docs: 'https://acme.github.io/site/docs',
    blog: 'https://acme.github.io/site/blog',
  });
  vi.stubEnv('EXPLAINER_URL', 'acme.github.io');
  await expect(loadConfig(root)).rejects.toThrow('EXPLAINER_URL is "acme.github.io", which is not a full address.');
});

test('a folder outside any site is refused', () => {
  expect(() => findSiteRoot(folderWith())).toThrow('There is no explainer.config.ts in this folder or above it.');
});
