import { detectLocale } from '../detect.ts';
import { canonicalTag } from '../match.ts';
import { readSharedCookie, writeSharedCookie } from './shared-cookie.ts';

const COOKIE = 'locale';

/** Saves a visitor's explicit choice for every subdomain. False if cookies are blocked. */
export function chooseLocale(locale: string): boolean {
  return writeSharedCookie(COOKIE, canonicalTag(locale) ?? locale);
}

/** Writes a valid cookie again, because Safari drops a script's cookies after seven days. */
export function renewLocale(locales: readonly string[]): void {
  const saved = canonicalTag(readSharedCookie(COOKIE));
  if (saved && locales.some((locale) => locale.split('-')[0] === saved.split('-')[0])) chooseLocale(saved);
}

/** The locale to show this visitor, from the cookie, `?lang=` and the browser's languages. */
export function detectVisitorLocale(locales: readonly string[], defaultLocale: string): string {
  const lang = new URLSearchParams(location.search).get('lang');
  return detectLocale({
    locales,
    defaultLocale,
    cookie: readSharedCookie(COOKIE),
    lang,
    languages: navigator.languages,
  });
}

/**
 * Saves the choice of a link that is about to be followed, and points the link at the heading in view.
 * A heading's `data-anchor` is the id that it answers to in every language.
 */
export function followChoice(link: HTMLAnchorElement, locale: string): boolean {
  link.hash = document.querySelector(':target')?.closest<HTMLElement>('[data-anchor]')?.dataset.anchor ?? location.hash;
  link.closest('details')?.removeAttribute('open');
  return chooseLocale(locale);
}
