import { redirectsOf } from './host.ts';
import type { HostFolder } from './host-folder.ts';

export interface FixedRedirect {
  /** Encoded, with no closing slash. */
  from: string;
  to: string;
  status: 301 | 302;
}

/** As a browser sends it. */
export const encodePath = (path: string): string => encodeURI(path.toWellFormed()).replace(/[#?]/g, encodeURIComponent);

/**
 * Most hosts answer `/a` with `a.html` before `a/index.html`. If the first is a redirect to the second, that is
 * a loop, so it becomes a copy of the page. Gives the paths of those copies.
 */
export function unshadowPages(folder: HostFolder): Set<string> {
  const paths = redirectsOf(folder.host).map(({ path }) => path);
  const pageOf = (path: string) => path.replace(/\.html$/, '/index.html');
  const shadows = paths.filter((path) => path.endsWith('.html') && folder.has(pageOf(path)));
  for (const path of shadows) folder.write(path, folder.read(pageOf(path)));
  return new Set(shadows);
}

/** The redirects that are the same for every visitor. Each also has a page that does its work, so any may be left out. */
export function fixedRedirects(folder: HostFolder): FixedRedirect[] {
  const copies = unshadowPages(folder);
  return redirectsOf(folder.host)
    .filter(({ kind, path }) => kind !== 'detect' && !copies.has(path))
    .map(({ path, kind, targets }) => ({
      from: encodePath(path),
      // Hosts read `$1` and `:name` in a target as placeholders.
      to: (Object.values(targets)[0] ?? '').replace(/^(https?:\/\/[^/]+)|[$:*]/g, (sign, origin) =>
        origin ? sign : `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
      ),
      status: kind === 'moved' ? 301 : 302,
    }));
}

/** The first `limit` of a host's redirect rules, with a warning if there are more. */
export function withinLimit<Rule>(folder: HostFolder, rules: readonly Rule[], limit: number): Rule[] {
  if (rules.length > limit)
    folder.warn(
      `${folder.host.url.host} has ${rules.length} redirect rules, and the host has room for ${limit}.`,
      'The others still work, through pages that send visitors on.',
    );
  return rules.slice(0, limit);
}
