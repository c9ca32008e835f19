export type Headers = Record<string, string>;

/** Folders of an app whose files have a hash or a version in their names. */
export const LASTING_FOLDERS = ['/_astro/', '/_assets/'];
export const LASTING = { 'Cache-Control': 'public, max-age=31536000, immutable' };

/** Files of an app that a status page or a monitor reads from another origin. */
export const SHARED_FILES = ['/health.json', '/status.json'];
export const SHARED = { 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-cache' };

/** For every response of a host. */
export function securityHeaders({ protocol }: URL, policy: string | undefined): Headers {
  return {
    ...(policy && { 'Content-Security-Policy': policy }),
    'Referrer-Policy': 'strict-origin-when-cross-origin',
    ...(protocol === 'https:' && { 'Strict-Transport-Security': 'max-age=31536000' }),
    'X-Content-Type-Options': 'nosniff',
  };
}
