import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, parseHTML } from 'linkedom';
import type { TestSite } from './site.ts';

/** A built app: its address without a closing slash, and its `dist` folder. */
interface Mount {
  url: string;
  folder: string;
}

interface Page {
  url: string;
  ids: Set<string>;
  /** Every link and asset, as an absolute URL. */
  references: string[];
  canonical?: string;
  /** `hreflang` and URL, with a space between. */
  alternates: string[];
  isRedirect: boolean;
  isHidden: boolean;
}

/** The pages, by file, and the file that a static host sends for a URL. */
interface Built {
  pages: Map<string, Page>;
  mountOf(url: string): Mount | undefined;
  fileAt(url: string): string | undefined;
}

const ATTRIBUTES = ['href', 'src', 'poster', 'component-url', 'renderer-url', 'data-enhance', 'data-script'];

const alternatesIn = (links: Iterable<Element>) =>
  [...links].map((link) => `${link.getAttribute('hreflang')} ${link.getAttribute('href')}`);

function readPage(file: string, url: string): Page {
  const { document } = parseHTML(readFileSync(file, 'utf8'));
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const values = (name: string, selector = `[${name}]`) => all(selector).map((node) => node.getAttribute(name) ?? '');
  const targets = values('data-targets').flatMap((json) => Object.values<string>(JSON.parse(json)));
  const references = [
    ...ATTRIBUTES.flatMap((name) => values(name)),
    ...values('srcset').flatMap((set) => set.split(/,\s+/).map((entry) => entry.replace(/\s.*/, ''))),
    ...values('content', 'meta[property="og:image"], meta[property="og:url"]'),
    ...values('data-index', 'dialog[data-index]').map((folder) => `${folder}pagefind.js`),
    ...targets,
  ];
  return {
    url,
    ids: new Set([...values('id'), ...values('name', 'a[name]')]),
    references: [...new Set(references)].flatMap((reference) => URL.parse(reference, url)?.href ?? []),
    canonical: values('href', 'link[rel=canonical]')[0],
    alternates: alternatesIn(all('link[rel=alternate][hreflang]')),
    isRedirect: all('meta[http-equiv=refresh]').length > 0,
    isHidden: values('content', 'meta[name=robots]').includes('noindex'),
  };
}

const filesIn = ({ folder }: Mount) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll('\\', '/'))
    : [];

function readBuilt(mounts: Mount[]): Built {
  const pages = mounts.flatMap((mount) =>
    filesIn(mount)
      .filter((name) => name.endsWith('.html'))
      .map((name) => {
        const file = join(mount.folder, name);
        const path = name.split('/').map(encodeURIComponent).join('/');
        return [file, readPage(file, `${mount.url}/${path.replace(/(?<=^|\/)index\.html$/, '')}`)] as const;
      }),
  );
  const innermostFirst = mounts.toSorted((a, b) => b.url.length - a.url.length);
  const bare = (url: string) => url.replace(/[?#].*/, '');
  const mountOf = (url: string) => innermostFirst.find((mount) => `${bare(url)}/`.startsWith(`${mount.url}/`));
  const fileAt = (url: string) => {
    const mount = mountOf(url);
    const path = mount && join(mount.folder, decodeURIComponent(bare(url).slice(mount.url.length)));
    const candidates = path ? [path, join(path, 'index.html'), `${path}.html`] : [];
    return candidates.find((file) => existsSync(file) && statSync(file).isFile());
  };
  return { pages: new Map(pages), mountOf, fileAt };
}

function* deadReferences({ pages, mountOf, fileAt }: Built, page: Page) {
  for (const reference of page.references) {
    const mount = mountOf(reference);
    // On the page's own host, an address outside every app is a link that lost its base path.
    if (mount ? !existsSync(mount.folder) : new URL(reference).origin !== new URL(page.url).origin) continue;
    const file = fileAt(reference);
    const target = file && pages.get(file);
    const id = decodeURIComponent(new URL(reference).hash.slice(1));
    if (!file) yield `${page.url}: nothing is at ${reference}`;
    else if (id && target && !target.isRedirect && !target.ids.has(id)) yield `${page.url}: no anchor at ${reference}`;
  }
}

function* unreturnedAlternates({ pages, fileAt }: Built, page: Page) {
  const languages = page.alternates.filter((entry) => !entry.startsWith('x-default '));
  const own = languages.find((entry) => entry.endsWith(` ${page.canonical}`));
  if (page.alternates.length > 0 && !own) yield `${page.url}: its hreflang links leave out the page itself`;
  for (const entry of own ? languages : []) {
    const url = entry.replace(/^\S+ /, '');
    const other = pages.get(fileAt(url) ?? '');
    if (other?.canonical !== url) yield `${page.url}: hreflang ${entry} is not a canonical URL`;
    else if (!other.alternates.includes(own ?? '')) yield `${page.url}: hreflang ${entry} has no return link`;
  }
}

function* sitemapFaults({ pages, fileAt }: Built, mount: Mount) {
  const listed = new Set<string>();
  for (const name of filesIn(mount).filter((file) => /^sitemap.*\.xml$/.test(file))) {
    const sitemap = new DOMParser().parseFromString(readFileSync(join(mount.folder, name), 'utf8'), 'text/xml');
    for (const entry of sitemap.querySelectorAll('url')) {
      const url = entry.querySelector('loc').textContent;
      const page = pages.get(fileAt(url) ?? '');
      const where = `${mount.url}/${name}: ${url}`;
      listed.add(url);
      if (!page) yield `${where} does not exist`;
      else if (page.canonical !== url || page.isHidden) yield `${where} is not a canonical, indexed page`;
      else if (alternatesIn(entry.querySelectorAll('[hreflang]')).join() !== page.alternates.join())
        yield `${where} has other alternates than its page`;
    }
  }
  if (listed.size === 0) yield `${mount.url}: no sitemap lists any page`;
}

/**
 * Reads the built apps of a site, with no browser or server, and gives the number of pages and a line for each dead
 * link, anchor or asset, each `hreflang` without a return link, and each sitemap entry that its page contradicts.
 * Links to other hosts, and into apps that were not built, are left unchecked.
 */
export function crawl(site: Pick<TestSite, 'urls' | 'path'>): { pages: number; faults: string[] } {
  const mounts = Object.entries(site.urls).map(([app, url]) => ({ url, folder: site.path(`apps/${app}/dist`) }));
  const present = mounts.filter(({ folder }) => existsSync(folder));
  if (present.length === 0) throw new Error('No app of this site has been built.');
  const built = readBuilt(mounts);
  const faults = [
    ...[...built.pages.values()].flatMap((page) => [
      ...deadReferences(built, page),
      ...unreturnedAlternates(built, page),
    ]),
    ...present.flatMap((mount) => [...sitemapFaults(built, mount)]),
  ];
  return { pages: built.pages.size, faults };
}
