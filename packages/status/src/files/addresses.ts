import type { Config } from '@explainer/config';

type Urls = Config['urls'];

/** `docs:/guides` as a full address, for whatever URLs the site is built. Any other text stays as it is. */
export function expandAppLink(text: string, urls: Urls): string {
  const [app, base] = Object.entries(urls).find(([name]) => text.startsWith(`${name}:/`)) ?? [];
  return app ? base + text.slice(app.length + 1) : text;
}

/** A path is added to the component's `url`, so that an app under `/docs` keeps its folder. */
export function endpointOf(endpoint: string, url: string | undefined): string | undefined {
  if (/^[a-z][a-z\d+.-]*:/i.test(endpoint)) return endpoint;
  return url && `${url.replace(/\/*([?#].*)?$/, '')}/${endpoint.replace(/^\/+/, '')}`;
}

/** Why an address cannot be used, or nothing if it can. */
export function faultOfAddress(text: string): { message: string; hint: string } | undefined {
  const url = /^https?:\/\//i.test(text) ? URL.parse(text) : null;
  // The host goes into the Content-Security-Policy, where a `;` or a quote would mean something.
  if (!url || !/^[\w.:[\]-]+$/.test(url.host)) {
    const hint = 'Start it with https:// or http://, or name one of the apps: website:/, docs:/ or blog:/.';
    return { message: `"${text}" is not an HTTP(S) address.`, hint };
  }
  if (!url.username && !url.password) return undefined;
  return { message: 'The address holds a user name or a password.', hint: 'Take it out: the page is public.' };
}

/** Makes the links to the site's apps full addresses, which hold on any page and in a feed. */
export const expandLinks = (html: string, urls: Urls): string =>
  html.replace(/<[a-z][^>]*>/gi, (tag) =>
    tag.replace(/(?<= (?:href|src)=")[^"]*/g, (url) =>
      expandAppLink(/^\/(?!\/)/.test(url) ? `website:${url}` : url, urls),
    ),
  );
