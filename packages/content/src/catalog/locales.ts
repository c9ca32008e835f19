import type { Config } from '@explainer/config/internal';
import { ui } from '@explainer/i18n';
import { createLocale, isKnownLanguage, type Locale, matchLocale } from '@explainer/i18n/internal';
import { InputError } from '@explainer/logger/internal';

/** The locale of a folder's name, refined by the config. A tag that the config lists need not be a known one. */
export function localeOf(segment: string, config: Config): Locale | undefined {
  const locale = createLocale(segment);
  const own = config.i18n.locales.find(({ code }) => code === locale?.tag);
  if (!locale || !(own || isKnownLanguage(locale.tag))) return undefined;
  return { ...locale, name: own?.name ?? locale.name, direction: own?.direction ?? locale.direction };
}

/** Country codes that are often typed for a language. */
const COUNTRY_SLIPS: Record<string, string> = {
  jp: 'ja',
  cn: 'zh-CN',
  cz: 'cs',
  dk: 'da',
  gr: 'el',
  ua: 'uk',
  vn: 'vi',
};

/** The tag that a language’s name or a country’s code was probably meant as. */
export function suggestTag(name: string): string | undefined {
  const names = (tag: string) =>
    ['en', tag].map((language) => new Intl.DisplayNames(language, { type: 'language' }).of(tag));
  const named = Object.keys(ui).find((tag) => names(tag).some((known) => known?.toLowerCase() === name.toLowerCase()));
  return named ?? new Map(Object.entries(COUNTRY_SLIPS)).get(name.toLowerCase());
}

/** Reads the names of sibling locale folders, and refuses a second spelling of one tag. */
export class LocaleFolders {
  readonly #config: Config;
  readonly #seen = new Map<string, { locale: Locale; folder: string }>();

  constructor(config: Config) {
    this.#config = config;
  }

  read(folder: string): Locale {
    const name = folder.slice(folder.lastIndexOf('/') + 1);
    const locale = localeOf(name, this.#config);
    if (!locale) {
      const suggestion = suggestTag(name);
      const hint = suggestion
        ? `Did you mean "${suggestion}"?`
        : 'Name it like "fr" or "pt-BR", or move it into a locale folder.';
      throw new InputError({ file: folder, message: `The folder name "${name}" is not a language tag.`, hint });
    }
    const first = this.#seen.get(locale.tag) ?? { locale, folder };
    this.#seen.set(locale.tag, first);
    if (first.locale.segment === name) return first.locale;
    const message = `"${name}" and "${first.locale.segment}" (${first.folder}) are two spellings of ${locale.tag}.`;
    throw new InputError({ file: folder, message, hint: 'Give both folders one spelling.' });
  }
}

/** The configured default if the app has it, or else the app's first locale. */
export function defaultTagOf(tags: readonly string[], config: Config): string {
  return matchLocale([config.i18n.defaultLocale], tags) ?? tags.toSorted()[0] ?? config.i18n.defaultLocale;
}

/** The locale, its own fallbacks, the site's fallback, then the default. */
export function fallbackChain(tag: string, { i18n }: Config, defaultTag = i18n.defaultLocale): string[] {
  const chain = new Set([tag]);
  for (const link of chain) chain.add(i18n.locales.find(({ code }) => code === link)?.fallback ?? link);
  return [...chain.add(i18n.fallback ?? tag).add(defaultTag)];
}
