import { createReadStream, realpathSync, statSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { join, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import { baseOf, findMount, type Mount } from './mounts.ts';

export interface BuiltApp extends Mount {
  dist: string;
}

/** The first of `paths` that is a file inside `dist`, with symlinks followed. */
function findFile(dist: string, paths: readonly string[]): string | undefined {
  return paths
    .map((path) => join(dist, path))
    .find((file) => {
      try {
        return realpathSync(file).startsWith(realpathSync(dist) + sep) && statSync(file).isFile();
      } catch {
        return false;
      }
    });
}

function decode(url: string): string | undefined {
  try {
    return url.startsWith('/') ? decodeURIComponent(url.split(/[?#]/)[0] ?? '').normalize() : undefined;
  } catch {
    return undefined;
  }
}

function headersFor(file: string, path: string): Record<string, string | number> {
  const type = lookup(file) ?? 'application/octet-stream';
  return {
    'Content-Type': /^text\/|json$|xml$/.test(type) ? `${type}; charset=utf-8` : type,
    'Content-Length': statSync(file).size,
    'Cache-Control': /^\/_(astro|assets)\//.test(path) ? 'max-age=31536000, immutable' : 'no-cache',
    'X-Content-Type-Options': 'nosniff',
    ...(path === '/health.json' && { 'Access-Control-Allow-Origin': '*' }),
  };
}

type Answer = { status: number; file?: string; path?: string };

function answer(apps: readonly BuiltApp[], { url = '/', method, headers }: IncomingMessage): Answer {
  if (method !== 'GET' && method !== 'HEAD') return { status: 405 };
  const pathname = decode(url);
  if (pathname === undefined) return { status: 400 };
  const app = findMount(apps, headers.host ?? '', url.split('?')[0] ?? '');
  if (!app) return { status: 404 };

  const path = pathname.slice(decodeURIComponent(baseOf(app)).length) || '/';
  const file = findFile(app.dist, [path, `${path}/index.html`, `${path.replace(/\/$/, '')}.html`]);
  if (file) return { status: 200, file, path };
  return { status: 404, file: findFile(app.dist, [`/${path.split('/')[1]}/404.html`, '/404.html']) };
}

/** Answers as a plain host of static files does, with the nearest 404 page. It runs no logic of the site's. */
export function sendStaticFile(apps: readonly BuiltApp[], request: IncomingMessage, response: ServerResponse): void {
  const { status, file, path = '' } = answer(apps, request);
  response.writeHead(status, file ? headersFor(file, path) : { 'Content-Type': 'text/plain' });
  if (!file || request.method === 'HEAD') response.end(STATUS_CODES[status]);
  else pipeline(createReadStream(file), response, () => {});
}
