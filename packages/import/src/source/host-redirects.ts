import { normalizeUrl } from '../layout/redirects.ts';
import type { OldSite } from '../site.ts';
import type { SourceFolder } from './folder.ts';

const LOCALE = /:(lang|locale)\b/;

/** The site, with the plain rules of a `_redirects` file among its redirects. `:lang` stands for each locale. */
export function withHostRedirects(source: SourceFolder, site: OldSite): OldSite {
  const pages = site.sections.flatMap((section) => section.pages);
  const locales = [...new Set(pages.map(({ locale }) => locale))];
  const taken = new Set(pages.flatMap(({ urls }) => urls.map(normalizeUrl)));
  const text = (site.staticFolders ?? []).map((folder) => source.text(`${folder}/_redirects`) ?? '').join('\n');
  const rules = [...text.matchAll(/^[ \t]*(\/\S*)[ \t]+(\/\S*)(?:[ \t]+30\d!?)?[ \t]*$/gm)]
    .flatMap(([, from = '', to = '']) =>
      (LOCALE.test(from) ? locales : ['']).map((locale): [string, string] => [
        from.replace(LOCALE, locale),
        to.replace(LOCALE, locale),
      ]),
    )
    .filter(([from]) => !taken.has(normalizeUrl(from)));
  return { ...site, redirects: [...(site.redirects ?? []), ...rules] };
}
