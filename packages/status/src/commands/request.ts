import { lookup } from 'node:dns';
import { get as getHttp } from 'node:http';
import { get as getHttps } from 'node:https';
import type { LookupFunction } from 'node:net';
import { judge, type Outcome, TIMEOUT_MS } from '../client/outcome.ts';

/** `detail` is the system's name for a network error, such as `ECONNREFUSED`. */
export type Answer = Outcome & { detail?: string };

/** Browsers take every `*.localhost` for this machine, and not every system does. */
const lookUpAsBrowser: LookupFunction = (host, options, done) =>
  lookup(host.endsWith('.localhost') ? 'localhost' : host, options, done);

/** Asks an endpoint once, and reads only the head of its answer. */
export function request(endpoint: string, timeout = TIMEOUT_MS): Promise<Answer> {
  const get = endpoint.startsWith('https:') ? getHttps : getHttp;
  const signal = AbortSignal.timeout(timeout);
  const headers = { 'Cache-Control': 'no-cache', 'User-Agent': 'explainer-status' };
  const started = performance.now();
  return new Promise((resolve) => {
    get(endpoint, { signal, headers, agent: false, lookup: lookUpAsBrowser }, (response) => {
      resolve(judge(response.statusCode ?? 0, Math.round(performance.now() - started)));
      response.destroy();
    }).on('error', ({ code, message }: NodeJS.ErrnoException) =>
      resolve({ state: 'unhealthy', reason: signal.aborted ? 'timeout' : 'network', detail: code ?? message }),
    );
  });
}
