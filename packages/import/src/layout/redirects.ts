import type { OldSite } from '../site.ts';
import { asList } from '../source/values.ts';
import { sharesDefault } from './collections.ts';
import { type Collection, type Destination, type Placed, pagesOf } from './placed.ts';

/** One spelling for `/a`, `/a/`, `/a.html` and `/a/index.html`. */
export const normalizeUrl = (url: string): string =>
  `/${url}`
    .normalize()
    .replace(/\/+/g, '/')
    .replace(/\.html?$/, '')
    .replace(/(\/index)?\/?$/, '') || '/';

/** Writes each page's old paths as `redirectFrom`. A source page's paths cover its translations. */
export function addRedirects(site: OldSite, collections: readonly Collection[], destination: Destination): void {
  const base = site.basePath?.replace(/\/$/, '') ?? '';
  const earlier = Map.groupBy(site.redirects ?? [], ([, to]) => normalizeUrl(to.replace(/[?#].*/, '')));
  const taken = new Set<string>();

  function pathsOf({ old }: Placed): string[] {
    const moved = old.urls.flatMap((url) => earlier.get(normalizeUrl(url))?.map(([from]) => from) ?? []);
    const paths = [...old.urls, ...moved].map((url) => url.replace(/(\/index\.html|\/)$/, ''));
    return paths.filter(
      (path) => path.startsWith('/') && !/\/\.+(\/|$)|[*:?#\\]/.test(path) && path !== `/${old.locale}`,
    );
  }

  for (const placed of pagesOf(collections).filter(({ old }) => old.role !== 'partial')) {
    const { old, collection, fields } = placed;
    const original =
      sharesDefault(site, destination) && !base ? collection.pages.get(old.key)?.get(site.defaultLocale) : undefined;
    const bare = original
      ? pathsOf(original).map((path) => path.replace(new RegExp(`^/${RegExp.escape(original.old.locale)}(?=/)`), ''))
      : [];
    const own =
      placed === original
        ? bare
        : pathsOf(placed).filter((path) => !bare.some((other) => path === `/${old.locale}${other}`));
    const isOfPlugin = (path: string) =>
      collection.section.app === 'website' &&
      destination.takenSlugs.some((slug) => [`/${slug}`, `/${old.locale}/${slug}`].includes(base + path));
    const paths = [...new Set(own)]
      .filter((path) => !isOfPlugin(path))
      .filter((path) => !taken.has(collection.section.app + path))
      .map((path) => base + path);
    for (const path of own) taken.add(collection.section.app + path);
    const all = [...asList(old.front.data.redirectFrom), ...paths];
    if (paths.length > 0) fields.redirectFrom = all.length > 1 ? all : all[0];
  }
}
