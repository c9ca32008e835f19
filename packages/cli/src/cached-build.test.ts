import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createSite, writeFiles } from '../../content/test/site.ts';
import { buildWithCache } from './cached-build.ts';

const COPY_PAGES = `const fs = require('node:fs');
fs.rmSync('dist', { recursive: true, force: true });
fs.cpSync('pages', 'dist', { recursive: true });`;

test('a page that was deleted is gone when an earlier build comes back from the cache', async () => {
  const root = createSite({
    'package.json': JSON.stringify({ name: 'site', packageManager: 'npm@10.0.0', workspaces: ['apps/*'] }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages: {} }),
    'turbo.json': JSON.stringify({ tasks: { build: { inputs: ['pages/**'], outputs: ['dist/**'] } } }),
    'apps/docs/package.json': JSON.stringify({ name: 'docs', scripts: { build: 'node build.cjs' } }),
    'apps/docs/build.cjs': COPY_PAGES,
    'apps/docs/pages/kept.html': '',
  });
  symlinkSync(fileURLToPath(new URL('../../../node_modules', import.meta.url)), join(root, 'node_modules'), 'junction');
  const build = async () => {
    await buildWithCache(root, { npm_config_update_notifier: 'false' });
    return readdirSync(join(root, 'apps/docs/dist'));
  };

  expect(await build()).toEqual(['kept.html']);
  writeFiles(root, { 'apps/docs/pages/deleted.html': '' });
  expect(await build()).toEqual(['deleted.html', 'kept.html']);
  rmSync(join(root, 'apps/docs/pages/deleted.html'));
  expect(await build()).toEqual(['kept.html']);
}, 60_000);
