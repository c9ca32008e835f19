import { ui } from '@explainer/i18n';
import { canonicalTag, isKnownLanguage, matchLocale } from '@explainer/i18n/internal';
import type { Root } from '../site.ts';
import type { SourceFolder } from './folder.ts';
import { keyOf, PAGE_FILE } from './paths.ts';
import { entryOf } from './values.ts';

const COUNTRY_FOLDERS: Record<string, string> = { cn: 'zh-CN', tw: 'zh-TW', jp: 'ja', kr: 'ko', ua: 'uk', cz: 'cs' };

const languageOf = (name: string | undefined) => {
  const tag = name && canonicalTag(name);
  return tag && isKnownLanguage(tag) ? new Intl.Locale(tag).language : undefined;
};

/** The locale that a folder holds: its own name, so that URLs stay, unless that is not the language `lang`. */
export function localeOfFolder(name: string, lang?: string): string | undefined {
  if (languageOf(lang)) return languageOf(lang) === languageOf(name) ? name : lang;
  return entryOf(COUNTRY_FOLDERS, name) ?? (languageOf(name) && name);
}

const pagesIn = (source: SourceFolder, folder: string) => source.list(folder).filter((path) => PAGE_FILE.test(path));

/**
 * The folders that hold a language, for a site whose config does not say. Names such as `ts` and `io` are
 * language tags too, so a rare language must also mirror the pages beside it.
 */
function findLocaleFolders(source: SourceFolder, folder: string): Root[] {
  const all = pagesIn(source, folder).map(keyOf);
  return source.folders(folder).flatMap((name) => {
    const locale = localeOfFolder(name);
    const own = locale ? all.flatMap((key) => (key.startsWith(`${name}/`) ? [key.slice(name.length + 1)] : [])) : [];
    if (!locale || own.length === 0) return [];
    const others = new Set(
      all.flatMap((key) => (key.startsWith(`${name}/`) ? [] : [key, key.replace(/^[^/]+\//, '')])),
    );
    const mirrored = own.filter((key) => others.has(key) && key !== 'index').length;
    const isLocale = matchLocale([locale], Object.keys(ui)) || mirrored * 2 >= own.length;
    return isLocale ? [{ locale, folder: `${folder}/${name}` }] : [];
  });
}

const SCRIPTS: [locale: string, letters: RegExp][] = [
  ['ja', /[\p{Script=Hiragana}\p{Script=Katakana}]/gu],
  ['ko', /\p{Script=Hangul}/gu],
  ['zh-CN', /\p{Script=Han}/gu],
  ['ru', /\p{Script=Cyrillic}/gu],
  ['he', /\p{Script=Hebrew}/gu],
  ['ar', /\p{Script=Arabic}/gu],
];

/** The language of some pages, told by their script. Latin letters are taken for English. */
export function guessLocale(source: SourceFolder, files: readonly string[]): string {
  const sample = files.slice(0, 20).map((file) => source.text(file)?.slice(0, 2000));
  const text = sample.join('');
  return SCRIPTS.find(([, letters]) => (text.match(letters)?.length ?? 0) > text.length / 15)?.[0] ?? 'en';
}

export interface LocaleLayout {
  defaultLocale: string;
  roots: Root[];
  /** Whether the default locale's pages are in no folder of their own. */
  isAtRoot: boolean;
  /** The name of a locale's folder, which is empty for the root. */
  nameOf(locale: string): string;
}

interface Declared {
  /** By folder, with the language that the config gives it. Without any, the folders are looked at. */
  folders: [name: string, lang: string | undefined][];
  rootLang?: string;
  /** The default locale's folder or language. */
  preferred?: string;
}

/** Reads the layout in which each locale has a folder, and the default one may sit beside those folders. */
export function readLocaleLayout(source: SourceFolder, folder: string, declared: Declared): LocaleLayout {
  const named = declared.folders.flatMap(([name, lang]) => {
    const locale = localeOfFolder(name, lang);
    return locale && source.isFolder(`${folder}/${name}`) ? [{ locale, folder: `${folder}/${name}` }] : [];
  });
  const found = findLocaleFolders(source, folder).filter((root) =>
    named.every((other) => other.folder !== root.folder),
  );
  const roots = [...named, ...found];
  const all = pagesIn(source, folder).map((path) => `${folder}/${path}`);
  const loose = all.filter((file) => roots.every((root) => !file.startsWith(`${root.folder}/`)));
  const { rootLang, preferred } = declared;
  const wanted = preferred ?? rootLang ?? guessLocale(source, loose);
  const locales = roots.map(({ locale }) => locale);
  const inFolder =
    roots.find((root) => root.folder === `${folder}/${wanted}`)?.locale ??
    (loose.length * 4 < all.length / (roots.length || 1) ? (matchLocale([wanted], locales) ?? locales[0]) : undefined);
  const defaultLocale = inFolder ?? localeOfFolder(wanted) ?? 'en';
  const nameOf = (locale: string) =>
    roots.find((root) => root.locale === locale)?.folder.slice(folder.length + 1) ?? '';
  const rootLocale =
    (inFolder && rootLang && !matchLocale([rootLang], locales) && localeOfFolder(rootLang)) || defaultLocale;
  return { defaultLocale, roots: [{ locale: rootLocale, folder }, ...roots], isAtRoot: !inFolder, nameOf };
}
