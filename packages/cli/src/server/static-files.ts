import { createReadStream, readFileSync, realpathSync, statSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { join, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { lookup } from 'mrmime';
import type { BuiltApp } from '../deploy/built-apps.ts';
import { type Headers, LASTING, LASTING_FOLDERS, SHARED, SHARED_FILES } from '../deploy/headers.ts';
import { needsOf } from '../deploy/page-needs.ts';
import { policyWith, printPolicy } from '../deploy/policy.ts';
import { findMount } from './mounts.ts';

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

/** A page gets the policy that it will have when deployed, so that what is blocked there is blocked here. */
function headersFor(app: BuiltApp, file: string, path: string): Headers {
  const type = lookup(file) ?? 'application/octet-stream';
  const policy = type === 'text/html' && policyWith([needsOf(readFileSync(file, 'utf8')).sources, app.policy]);
  return {
    'Content-Type': /^text\/|json$|xml$/.test(type) ? `${type}; charset=utf-8` : type,
    'Content-Length': String(statSync(file).size),
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
    // Editors show a local site in a frame, so the part that forbids frames is left out.
    ...(policy && { 'Content-Security-Policy': printPolicy(policy, 'meta') }),
    ...(LASTING_FOLDERS.some((folder) => path.startsWith(folder)) && LASTING),
    ...(SHARED_FILES.includes(path) && SHARED),
  };
}

type Answer = { status: number; file?: string; headers?: Headers };

function answer(apps: readonly BuiltApp[], { url = '/', method, headers }: IncomingMessage): Answer {
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, headers: { Allow: 'GET, HEAD' } };
  const pathname = decode(url);
  if (pathname === undefined) return { status: 400 };
  const app = findMount(apps, headers.host ?? '', url.split('?')[0] ?? '');
  if (!app) return { status: 404 };

  const path = pathname.slice(app.base.length) || '/';
  const file = findFile(app.dist, [path, `${path}/index.html`, `${path.replace(/\/$/, '')}.html`]);
  if (file) return { status: 200, file, headers: headersFor(app, file, path) };
  const page = findFile(app.dist, [`/${path.split('/')[1]}/404.html`, '/404.html']);
  return page ? { status: 404, file: page, headers: headersFor(app, page, '/404.html') } : { status: 404 };
}

/** A file may be unreadable, or go while a build replaces `dist`. */
function answerOrFail(apps: readonly BuiltApp[], request: IncomingMessage): Answer {
  try {
    return answer(apps, request);
  } catch {
    return { status: 500 };
  }
}

/** Answers as a plain host of static files does, with the nearest 404 page. It runs no logic of the site's. */
export function sendStaticFile(apps: readonly BuiltApp[], request: IncomingMessage, response: ServerResponse): void {
  const { status, file, headers } = answerOrFail(apps, request);
  response.writeHead(status, { 'Content-Type': 'text/plain', ...headers });
  if (!file || request.method === 'HEAD') response.end(STATUS_CODES[status]);
  else pipeline(createReadStream(file), response, () => {});
}
