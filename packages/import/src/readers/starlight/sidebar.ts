import { posix } from 'node:path';
import { canonicalTag } from '@explainer/i18n/internal';
import { normalizeUrl } from '../../layout/redirects.ts';
import type { OldPage, SidebarItem } from '../../site.ts';
import { Call } from '../../source/evaluate.ts';
import type { SourceFolder } from '../../source/folder.ts';
import { SCRIPT_EXTENSIONS, type Scripts } from '../../source/scripts.ts';
import { asList, asRecord, asText, type Data, dig } from '../../source/values.ts';

export interface SidebarInput {
  source: SourceFolder;
  scripts: Scripts;
  configFile: string;
  entries: unknown;
  pages: readonly OldPage[];
  defaultLocale: string;
  /** The `lang` that the config gives a locale. */
  langOf(locale: string): string;
}

/** Large sites keep their labels in a file for each language, beside the one that the config imports. */
function labelsFromFiles({ source, scripts, defaultLocale }: SidebarInput, locale: string): Map<unknown, unknown> {
  const read = (file: string | undefined): Data => {
    const value = scripts.read(file);
    return asRecord(value instanceof Call ? value.args[0] : value);
  };
  const file = scripts.files.find((name) => posix.parse(name).name === defaultLocale);
  const own = read(file && source.findFile(`${posix.dirname(file)}/${locale}`, [...SCRIPT_EXTENSIONS, 'json']));
  return new Map(Object.entries(read(file)).map(([key, label]) => [label, own[key]]));
}

export function sidebarOf(input: SidebarInput, locale: string): SidebarItem[] {
  const { source, configFile, pages, langOf } = input;
  const keys = new Map(
    pages.toReversed().flatMap(({ slug, key }) => [
      [normalizeUrl(key), key],
      [normalizeUrl(slug), key],
    ]),
  );
  const fromFiles = labelsFromFiles(input, locale);
  const tags = [locale, langOf(locale)].map(canonicalTag);

  function convert(given: unknown): SidebarItem[] {
    // A helper such as `group('Guides', { items })` that could not be followed still shows its entry.
    const entry = asRecord(
      given instanceof Call ? Object.assign({ label: given.args[0] }, ...given.args.map(asRecord)) : given,
    );
    const translations = Object.entries({ ...asRecord(entry.translations), ...asRecord(entry.label) });
    const own = translations.find(([lang]) => tags.includes(canonicalTag(lang)))?.[1];
    const label = asText(own) ?? asText(fromFiles.get(entry.label)) ?? asText(entry.label);
    const folder = asText(dig(entry, 'autogenerate.directory'))?.replace(/^\.?\/|\/$/g, '');
    if (folder !== undefined) return [label ? { label, items: [{ folder }] } : { folder }];
    if (entry.items) return [{ label, items: asList(entry.items).flatMap(convert) }];
    const link = asText(given) ?? asText(entry.slug ?? entry.link);
    const page = link === undefined || URL.canParse(link) ? undefined : keys.get(normalizeUrl(link));
    if (!page)
      source.note(
        'sidebar',
        configFile,
        link === undefined
          ? 'An entry is computed by code, which is not run.'
          : `${asText(entry.label) ?? 'Link'}: ${link}`,
      );
    return page ? [{ page, label }] : [];
  }
  return asList(input.entries).flatMap(convert);
}
