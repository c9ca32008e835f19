import { matchLocale } from './match.ts';

export interface DetectionInput {
  /** The locales to choose among. */
  locales: readonly string[];
  defaultLocale: string;
  /** The value of the `locale` cookie. */
  cookie?: string | null;
  /** The `lang` query parameter, which carries a language from one app to another. */
  lang?: string | null;
  /** The browser's languages, most wanted first. */
  languages?: readonly string[];
}

/** The cookie, then `?lang=`, then the browser, then the default. Whatever matches no locale is passed over. */
export function detectLocale({ locales, defaultLocale, cookie, lang, languages = [] }: DetectionInput): string {
  return (
    matchLocale([cookie, lang, ...languages], locales) ??
    matchLocale(languages, locales, true) ??
    matchLocale([defaultLocale], locales) ??
    locales[0] ??
    defaultLocale
  );
}
