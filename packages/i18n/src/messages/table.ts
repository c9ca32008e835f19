import { canonicalTag, rankLocales } from '../match.ts';
import { compileMessage } from './compile.ts';
import type { Message } from './format.ts';

/** Uncompiled strings by language tag, then by key. */
export type StringSource = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** Every string that one locale shows, with fallbacks already applied. */
export type MessageTable = Record<string, Message>;

/** Whether `tag` names a region that a reader of `language` is not in, as `en-GB` does for `en`. */
function isElsewhere(tag: string, language: string): boolean {
  const { region } = new Intl.Locale(canonicalTag(tag) ?? 'und');
  return Boolean(region) && region !== new Intl.Locale(canonicalTag(language) ?? 'und').maximize().region;
}

/**
 * Where to look for a string, best first. For each language in turn, an earlier source wins over a later one,
 * but the wording of another region comes after them all.
 */
export function stringChain(languages: readonly string[], sources: readonly StringSource[]) {
  return languages.flatMap((language) =>
    sources
      .flatMap((source) =>
        rankLocales(language, Object.keys(source)).map((tag) => ({ language, tag, strings: source[tag] ?? {} })),
      )
      .sort((a, b) => Number(isElsewhere(a.tag, language)) - Number(isElsewhere(b.tag, language))),
  );
}

/** The table for a locale whose fallback chain is `languages`. An empty string counts as missing. */
export function buildTable(languages: readonly string[], sources: readonly StringSource[]): MessageTable {
  const table: MessageTable = Object.create(null);
  for (const { tag, strings } of stringChain(languages, sources)) {
    for (const [key, text] of Object.entries(strings)) {
      if (text.trim() && !(key in table)) table[key] = compileMessage(text, tag);
    }
  }
  return table;
}
