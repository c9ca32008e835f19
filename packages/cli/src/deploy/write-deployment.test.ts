import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACME, writeFiles } from '../../../content/test/site.ts';
import { builtSite, deployTo, ONE_HOST } from '../../test/built-site.ts';
import { githubPages } from './targets/github-pages.ts';
import { netlify } from './targets/netlify.ts';

test('each domain gets a folder, with its apps under their paths', async () => {
  const root = await builtSite({ config: { urls: { blog: 'https://acme.example/news/café' } } });
  const { names, read, warnings } = deployTo(netlify, root);
  expect([names, warnings]).toEqual([['acme.example', 'docs.acme.example'], []]);
  expect(read('acme.example/en/about/index.html')).toContain('website /en/about');
  expect(read('acme.example/news/café/en/hello/index.html')).toContain('blog /news/caf%C3%A9/en/hello');
  expect(read('acme.example/_headers')).toContain('\n/news/caf%C3%A9/_astro/*\n');
});

test("a locale's own domain gets a folder too, and redirects lead to each locale's domain", async () => {
  const config = { i18n: { locales: [{ code: 'fr', url: 'https://docs.acme.test' }] } };
  const { names, read, lines } = deployTo(netlify, await builtSite({ config, apps: ['docs'] }));
  expect(names).toEqual(['docs.acme.example', 'docs.acme.test']);
  expect(read('docs.acme.test/fr/acme/install/index.html')).toContain('docs /fr/acme/install');
  expect(lines('docs.acme.example/_redirects')).toContain('/fr/acme/setup https://docs.acme.test/fr/acme/install 301!');
});

test('a domain with no app at its root still has a 404 page there', async () => {
  const { read } = deployTo(netlify, await builtSite({ config: { urls: ONE_HOST }, apps: ['docs'] }));
  expect(read('acme.example/404.html')).toContain('docs /docs/404.html');
});

test("files of one app under another's path are reported, and not mixed in", async () => {
  const files = { 'apps/website/dist/docs/old.txt': '' };
  const { out, warnings } = deployTo(netlify, await builtSite({ config: { urls: ONE_HOST }, files }));
  expect(warnings).toEqual([
    'On acme.example, the docs app hides what another app has at /docs.\nMove one of the two.',
  ]);
  expect(existsSync(join(out, 'acme.example/docs/old.txt'))).toBe(false);
});

test('a second run gives the same files, drops stale ones, and leaves the builds alone', async () => {
  const root = await builtSite({ apps: ['docs'] });
  const page = 'en/acme/install/index.html';
  const built = readFileSync(join(root, 'apps/docs/dist', page), 'utf8');
  const first = deployTo(githubPages, root);
  const written = first.read(`docs.acme.example/${page}`);
  writeFiles(first.out, { 'stale.example/a.txt': '' });
  expect(deployTo(githubPages, root).read(`docs.acme.example/${page}`)).toBe(written);
  expect(readdirSync(first.out)).toEqual(['docs.acme.example']);
  expect(readFileSync(join(root, 'apps/docs/dist', page), 'utf8')).toBe(built);
});

test('an app that is not built is named, and the last deployment is kept', async () => {
  const root = await builtSite();
  const { out } = deployTo(netlify, root);
  rmSync(join(root, 'apps/blog/dist'), { recursive: true });
  expect(() => deployTo(netlify, root)).toThrow('The blog app is not built yet.');
  expect(readdirSync(out)).toHaveLength(3);
});

test('a build without urls is said to point to localhost', async () => {
  const root = await builtSite({ config: { urls: { docs: undefined } } });
  expect(deployTo(netlify, root).warnings).toEqual([
    expect.stringMatching(/docs\.explainer\.localhost:4321.* point to localhost\.\n.*"urls\.docs"/),
  ]);
});

test('code in an attribute, which the policy blocks, is reported with its page', async () => {
  const files = { 'apps/docs/dist/demo.html': '<button onclick="go()">' };
  expect(deployTo(netlify, await builtSite({ files })).warnings).toEqual([
    expect.stringContaining('"onclick" attribute in docs.acme.example/demo.html.'),
  ]);
});

test('what a build tells the host names no unlisted page', async () => {
  const files = { [`${ACME}/en/secret.md`]: '---\nunlisted: true\n---\n# Secret' };
  const root = await builtSite({ files, apps: ['docs'] });
  const hosting = readFileSync(join(root, 'apps/docs/dist/_explainer/hosting.json'), 'utf8');
  expect(hosting).toContain('/acme/install');
  expect(hosting).not.toContain('secret');
});
