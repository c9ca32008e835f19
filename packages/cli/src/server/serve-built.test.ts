import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSite } from '../../../content/test/site.ts';
import { type BuiltSite, builtSite, ONE_HOST } from '../../test/built-site.ts';
import { findFreePort } from './listen.ts';
import { serveBuilt } from './serve-built.ts';

async function serve(site: BuiltSite = {}, host?: string) {
  const [root, port] = await Promise.all([builtSite(site), findFreePort()]);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const servers = await serveBuilt(root, port, host).finally(() => log.mockRestore());
  onTestFinished(() => {
    for (const server of servers) server.close();
  });
  async function ask(path: string, options: RequestOptions = {}) {
    const headers = { host: 'docs.acme.example' };
    const sent = request({ host: '127.0.0.1', port, path, headers, agent: false, ...options }).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { root, port, ask, addresses: servers.map((server) => (server.address() as AddressInfo).address) };
}

test('it listens on loopback only, or on the one address that it is given', async () => {
  expect((await serve()).addresses.filter((address) => address !== '::1')).toEqual(['127.0.0.1']);
  expect((await serve({}, '127.0.0.1')).addresses).toEqual(['127.0.0.1']);
});

test('a port that is taken is named', async () => {
  const { root, port } = await serve();
  await expect(serveBuilt(root, port)).rejects.toThrow(`Port ${port} is already in use.`);
});

test('with no build, or a damaged one, it says what to run', async () => {
  await expect(serveBuilt(createSite({ 'apps/docs/a': '' }), 0)).rejects.toThrow('No app is built yet.');
  const damaged = createSite({ 'apps/docs/dist/_explainer/hosting.json': '{' });
  await expect(serveBuilt(damaged, 0)).rejects.toThrow(/hosting\.json\nThis file is damaged/);
});

test('it serves no file outside dist, however the path is spelled', async () => {
  const files = { 'apps/docs/private.txt': 'private', 'apps/docs/dist-old/private.txt': 'private' };
  const { root, ask } = await serve({ files });
  symlinkSync(join(root, 'apps/docs/private.txt'), join(root, 'apps/docs/dist/link.txt'));
  for (const folder of ['/..', '/%2e%2e', '/en/..%2f..', '/..%5c', '/../dist-old', `/${encodeURI(root)}/apps/docs`])
    expect(await ask(`${folder}/private.txt`)).toMatchObject({
      status: 404,
      body: expect.stringContaining('404.html'),
    });
  expect((await ask('/link.txt')).status).toBe(404);
});

test('it answers malformed URLs, and goes on serving', async () => {
  const { ask } = await serve();
  const statuses = { '/%': 400, '/%E0%A4%A': 400, '*': 400, '/%00': 404, '//': 200, [`/${'a'.repeat(5000)}`]: 404 };
  for (const [path, status] of Object.entries(statuses)) expect((await ask(path)).status, path).toBe(status);
  expect((await ask('/en/about', { headers: { host: '[:' } })).status).toBe(200);
  expect(await ask('/', { method: 'POST' })).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
  expect(await ask('/en/acme/install', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
});

test("it finds each app by its path, and a missing page gets its locale's 404 page", async () => {
  const { ask } = await serve({ config: { urls: ONE_HOST, trailingSlash: false } });
  expect(await ask('/blog/en/hello?a=%')).toMatchObject({
    status: 200,
    body: expect.stringContaining('blog /blog/en/hello'),
  });
  expect(await ask('/docs/fr/a/b')).toMatchObject({
    status: 404,
    body: expect.stringContaining('docs /docs/fr/404.html'),
  });
  expect(await ask('/docsy')).toMatchObject({ status: 404, body: expect.stringContaining('website /404.html') });
});

test("it sends a deployed site's headers", async () => {
  const files = { 'apps/docs/dist/_astro/a.js': '', 'apps/website/dist/status.json': '{}' };
  const { ask } = await serve({ files, policy: { 'connect-src': ['https://api.example'] } });
  const policy = (await ask('/en/acme/install')).headers['content-security-policy'];
  expect(policy).toMatch(/script-src 'self' 'wasm-unsafe-eval' 'sha256-\S{44}';.* https:\/\/api\.example$/);
  expect((await ask('/_astro/a.js')).headers['cache-control']).toContain('immutable');
  expect((await ask('/_astro/gone.js')).headers['cache-control']).toBe('no-cache');
  const status = await ask('/status.json', { headers: { host: 'acme.example' } });
  expect(status.headers['access-control-allow-origin']).toBe('*');
});
