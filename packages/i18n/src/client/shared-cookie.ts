import Cookies from 'js-cookie';

const PROBE = 'explainer-probe';

/** Where cookies are blocked, even reading `document.cookie` can throw. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const readCookie = (name: string): string | undefined => attempt(() => Cookies.get(name));

/** The host and its parents, widest first. An IP address or a one-word host can share with nobody. */
function domainsOfHost(): string[] {
  const labels = /^[\d.]+$/.test(location.hostname) ? [] : location.hostname.split('.');
  return labels.slice(1).map((_, index) => labels.slice(-index - 2).join('.'));
}

function accepts(domain: string): boolean {
  Cookies.set(PROBE, '1', { domain });
  const stuck = Boolean(Cookies.get(PROBE));
  Cookies.remove(PROBE, { domain });
  return stuck;
}

/**
 * `data-cookie-domain` on `<html>` if it covers this host, or else the widest domain on which a cookie sticks.
 * The browser knows the public suffixes (`co.uk`, `github.io`), so no list of them has to be shipped.
 */
function rootDomain(): string | undefined {
  const configured = document.documentElement.dataset.cookieDomain;
  return [...(configured ? [configured] : []), ...domainsOfHost()].find(accepts);
}

/** Deletes the copies of a cookie that are not on the root domain: they would hide the shared one. */
function dropStrays(name: string, root: string | undefined): void {
  if (!root) return;
  for (const domain of [undefined, ...domainsOfHost()]) if (domain !== root) Cookies.remove(name, { domain });
}

/** Reads the shared cookie, first deleting any other copy of it. */
export function readSharedCookie(name: string): string | undefined {
  attempt(() => `; ${document.cookie}`.split(`; ${name}=`).length > 2 && dropStrays(name, rootDomain()));
  return readCookie(name);
}

/** Keeps a value for a year, for every subdomain. False if the browser refused it. */
export function writeSharedCookie(name: string, value: string): boolean {
  attempt(() => {
    const domain = rootDomain();
    dropStrays(name, domain);
    Cookies.set(name, value, { domain, expires: 365, sameSite: 'Lax', secure: location.protocol === 'https:' });
  });
  return readCookie(name) === value;
}
