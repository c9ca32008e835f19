import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtSite, deployTo, movedFrom, ONE_HOST } from '../../../test/built-site.ts';
import { cloudflare } from './cloudflare.ts';
import { githubPages } from './github-pages.ts';
import { netlify } from './netlify.ts';
import { nginx } from './nginx.ts';
import { vercel } from './vercel.ts';

const docs = { apps: ['docs'] } as const;
const oneHost = { config: { urls: ONE_HOST } };
const many = (count: number) => movedFrom(...Array.from({ length: count }, (_, index) => `/en/old-${index}`));
const ODD_PATHS = movedFrom('/en/a b é', '/en/all*', '/en/:name', '/en/(a|b).c');

describe('Netlify', () => {
  test('gets moves, shortcuts and 404 pages, and leaves the choice of language to the pages', async () => {
    expect(deployTo(netlify, await builtSite(oneHost)).lines('acme.example/_redirects')).toEqual([
      '/docs/en/acme/setup /docs/en/acme/install 301!',
      '/docs/fr/acme/setup /docs/fr/acme/install 301!',
      '/en / 302!',
      '/docs/en/acme /docs/en/acme/install 302!',
      '/docs/fr/acme /docs/fr/acme/install 302!',
      '/docs/en /docs/en/acme/install 302!',
      '/docs/fr /docs/fr/acme/install 302!',
      '/docs/en/* /docs/en/404.html 404',
      '/docs/fr/* /docs/fr/404.html 404',
      '/blog/en/* /blog/en/404.html 404',
      '/docs/* /docs/404.html 404',
      '/blog/* /blog/404.html 404',
      '/en/* /en/404.html 404',
    ]);
  });

  test('gets security, cache and CORS headers, with the sources of plugins', async () => {
    const root = await builtSite({ ...docs, policy: { 'connect-src': ['https://api.example'] } });
    expect(deployTo(netlify, root).lines('docs.acme.example/_headers').slice(0, 12)).toEqual([
      '/*',
      expect.stringMatching(
        /^ {2}Content-Security-Policy: .*'wasm-unsafe-eval'( 'sha256-\S{44}'){2};.*connect-src 'self' https:\/\/api\.example$/,
      ),
      '  Referrer-Policy: strict-origin-when-cross-origin',
      '  Strict-Transport-Security: max-age=31536000',
      '  X-Content-Type-Options: nosniff',
      '/_astro/*',
      '  Cache-Control: public, max-age=31536000, immutable',
      '/_assets/*',
      '  Cache-Control: public, max-age=31536000, immutable',
      '/health.json',
      '  Access-Control-Allow-Origin: *',
      '  Cache-Control: no-cache',
    ]);
  });

  test("keeps the site's own rules, however they were saved", async () => {
    const files = {
      'apps/docs/dist/_redirects': '\uFEFF/chat https://chat.example\r\n',
      'apps/docs/dist/_headers': '/a\n  B: c',
    };
    const { lines } = deployTo(netlify, await builtSite({ ...docs, files }));
    expect(lines('docs.acme.example/_redirects')[0]).toBe('/chat https://chat.example');
    expect(lines('docs.acme.example/_headers').slice(-2)).toEqual(['/a', '  B: c']);
  });

  test('gets paths encoded, and no rule for one that would be a pattern', async () => {
    const { lines } = deployTo(netlify, await builtSite({ ...docs, files: ODD_PATHS }));
    expect(lines('docs.acme.example/_redirects').filter((line) => line.endsWith('301!'))).toEqual([
      '/en/a%20b%20%C3%A9 /en/acme/install 301!',
      '/en/(a%7Cb).c /en/acme/install 301!',
    ]);
  });
});

describe('Cloudflare', () => {
  test('gets both spellings of a path, and no 404 rule, which it would refuse', async () => {
    const root = await builtSite({ ...docs, config: { trailingSlash: true } });
    const lines = deployTo(cloudflare, root).lines('docs.acme.example/_redirects');
    expect(lines.slice(0, 2)).toEqual([
      '/en/acme/setup /en/acme/install/ 301',
      '/en/acme/setup/ /en/acme/install/ 301',
    ]);
    expect(lines.filter((line) => !/ 30[12]$/.test(line))).toEqual([]);
  });

  test("takes 2,000 static rules, the site's own among them, and the rest are left to their pages", async () => {
    const files = { ...many(1001), 'apps/docs/dist/_redirects': '/en/old-0 /elsewhere\n/news/* /:splat' };
    const { lines, read, warnings } = deployTo(cloudflare, await builtSite({ ...docs, files }));
    const rules = lines('docs.acme.example/_redirects');
    expect([rules.length, rules[0], rules.at(-1)]).toEqual([
      2001,
      '/en/old-0/ /en/acme/install 301',
      '/news/* /:splat',
    ]);
    expect(warnings).toEqual([expect.stringContaining('has room for 1999')]);
    expect(read('docs.acme.example/en/old-1000/index.html')).toContain('url=/en/acme/install');
  });

  test('gets the policy in each page when it would not fit a line of 2,000 characters', async () => {
    const pages = Array.from({ length: 40 }, (_, index) => [
      `apps/docs/dist/${index}.html`,
      `<script>${index}</script>`,
    ]);
    const { lines, read } = deployTo(cloudflare, await builtSite({ ...docs, files: Object.fromEntries(pages) }));
    expect(lines('docs.acme.example/_headers')[1]).toBe("  Content-Security-Policy: frame-ancestors 'self'");
    expect(read('docs.acme.example/7.html')).toMatch(/^<meta http-equiv=.*-eval' 'sha256-\S{44}'; .*><script>7</);
  });
});

describe('Vercel', () => {
  const routesOf = (root: string, host = 'docs.acme.example'): { src?: string; status?: number; dest?: string }[] =>
    JSON.parse(deployTo(vercel, root).read(`${host}/.vercel/output/config.json`)).routes;

  test('gets headers and redirects before its files, and the nearest 404 page after them', async () => {
    const routes = routesOf(await builtSite(oneHost), 'acme.example');
    const misses = routes.slice(routes.findIndex((route) => 'handle' in route));
    expect(routes[0]).toMatchObject({ src: '^/.*$', continue: true, headers: { 'X-Content-Type-Options': 'nosniff' } });
    expect(routes).toContainEqual({
      src: '^/docs/fr/acme/setup/?$',
      caseSensitive: true,
      status: 301,
      headers: { Location: '/docs/fr/acme/install' },
    });
    const pageFor = (path: string) => misses.find(({ src }) => src && new RegExp(src).test(path))?.dest;
    expect(['/docs/fr/x', '/docs/french', '/x'].map(pageFor)).toEqual([
      '/docs/fr/404.html',
      '/docs/404.html',
      '/404.html',
    ]);
  });

  test('finds a.html for /a with trailingSlash: false', async () => {
    const routes = routesOf(await builtSite({ ...docs, config: { trailingSlash: false } }));
    expect(routes).toContainEqual({ src: '^/(.+?)/?$', dest: '/$1.html', check: true });
  });

  test('gets signs in a path as text', async () => {
    const moves = routesOf(await builtSite({ ...docs, files: ODD_PATHS })).filter(({ status }) => status === 301);
    const isMoved = (path: string) => moves.some(({ src = '' }) => new RegExp(src).test(path));
    expect(['/en/all*', '/en/(a%7Cb).c', '/en/alll', '/en/(a%7Cb)xc'].map(isMoved)).toEqual([true, true, false, false]);
  });

  test('gets no more than 2,048 routes, with the 404 pages among them', async () => {
    const routes = routesOf(await builtSite({ ...docs, files: many(2048) }));
    expect([routes.length, routes.at(-1)?.dest]).toEqual([2048, '/404.html']);
  });
});

describe('GitHub Pages', () => {
  test("gets a repository's site without its name, and the policy in every page", async () => {
    const url = 'https://acme.github.io/repo';
    const root = await builtSite({ config: { urls: { website: url, docs: `${url}/docs`, blog: `${url}/blog` } } });
    const { out, read } = deployTo(githubPages, root);
    for (const page of ['404.html', 'docs/index.html', 'blog/en/hello/index.html'])
      expect(read(`acme.github.io/${page}`)).toMatch(
        /charset="utf-8"><meta http-equiv="Content-Security-Policy" [^>]*'sha256-/,
      );
    expect(['.nojekyll', 'CNAME'].map((file) => existsSync(join(out, 'acme.github.io', file)))).toEqual([true, false]);
  });

  test('gets the name of a custom domain', async () => {
    expect(deployTo(githubPages, await builtSite(oneHost)).read('acme.example/CNAME')).toBe('acme.example\n');
  });

  test('gets a page in another encoding with its bytes unchanged', async () => {
    const files = { 'apps/docs/dist/old.html': Buffer.from('<head><title>café</title>', 'latin1') };
    const { out } = deployTo(githubPages, await builtSite({ ...docs, files }));
    expect(readFileSync(join(out, 'docs.acme.example/old.html'), 'latin1')).toMatch(
      /^<head><meta .*><title>café<\/title>$/,
    );
  });
});

test.each(Object.entries({ netlify, cloudflare, githubPages }))(
  'on %s, a redirect from a.html to /a cannot loop',
  async (_name, target) => {
    const { read } = deployTo(target, await builtSite({ ...docs, files: movedFrom('/en/acme/install.html') }));
    expect(read('docs.acme.example/en/acme/install.html')).toContain('docs /en/acme/install');
    if (target !== githubPages) expect(read('docs.acme.example/_redirects')).not.toContain('install.html');
  },
);

describe('nginx', () => {
  const options = { root: '/srv/a "b"', certificates: '/etc/certs' };

  test('takes HTTPS for an https address, and sends plain HTTP there', async () => {
    const config = deployTo(nginx(options), await builtSite(docs)).read('explainer.conf');
    expect(config).toContain('return 301 https://$host$request_uri;');
    expect(config).toContain('listen 443 ssl;');
    expect(config).toContain('ssl_certificate_key "/etc/certs/docs.acme.example/privkey.pem";');
    expect(config).toContain('root "/srv/a \\"b\\"/docs.acme.example";');
  });

  test('behind a proxy, listens only where it is told to', async () => {
    const config = deployTo(nginx({ ...options, listen: '[::1]:8080' }), await builtSite(docs)).read('explainer.conf');
    expect(config.match(/listen .*|ssl_.*/g)).toEqual(['listen [::1]:8080;']);
  });

  test.each([
    { listen: '80; root /' },
    { listen: '70000' },
    { listen: '' },
    { root: 'www' },
    { certificates: '/$host' },
  ])('refuses %j', (faulty) =>
    expect(() => nginx({ ...options, ...faulty })).toThrow(/is not an address|cannot use the folder/),
  );
});
