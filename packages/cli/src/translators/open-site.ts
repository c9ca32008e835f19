import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { openPlugins } from '@explainer/astro/internal/plugins/open.ts';
import { readPluginStrings } from '@explainer/astro/internal/translators/plugin-strings.ts';
import { localeOf, suggestTag } from '@explainer/content/internal/catalog/locales.ts';
import { isInside } from '@explainer/content/internal/files/walk.ts';
import { listSiteLocales } from '@explainer/content/internal/site-locales.ts';
import { readSourceStrings, type SourceStrings } from '@explainer/content/internal/strings/source-strings.ts';
import type { SiteFolder } from '@explainer/content/internal/translations/site-files.ts';
import { canonicalTag, type Locale } from '@explainer/i18n/internal';
import { InputError } from '@explainer/logger/internal';
import { siteRoot } from '../workspace.ts';

export interface OpenSite extends SiteFolder {
  /** Runs the plugins' `loadContent`, and reads the site's code. `added` are locales that may have no folder yet. */
  readStrings(added?: readonly Locale[]): Promise<SourceStrings>;
}

export async function openSite(): Promise<OpenSite> {
  const root = siteRoot();
  const { config, plugins } = await openPlugins(root);
  const site = { root, config, locales: listSiteLocales(root, config) };
  return {
    ...site,
    readStrings: async (added = []) =>
      readSourceStrings(site, await readPluginStrings(plugins, [...site.locales, ...added])),
  };
}

/** The locale that a code names, spelled as the site already spells it. */
export function parseLocale({ config, locales }: SiteFolder, code: string): Locale {
  const known = locales.find(({ tag }) => tag === canonicalTag(code));
  if (known) return known;
  const locale = localeOf(code, config);
  if (locale) return locale;
  const suggestion = suggestTag(code);
  const hint = suggestion ? `Did you mean "${suggestion}"?` : 'Write it like "de" or "pt-BR".';
  throw new InputError({ message: `"${code}" is not a language tag.`, hint });
}

/** Paths as typed, from the site's root. Package managers run in the root, and keep the user's folder in `INIT_CWD`. */
export function parsePaths(root: string, typed: readonly string[]): string[] {
  const bases = [process.cwd(), process.env.INIT_CWD ?? root, root];
  return typed.map((name) => {
    const found = name ? bases.map((base) => resolve(base, name)).find((path) => existsSync(path)) : undefined;
    if (!found)
      throw new InputError({ message: `There is no file or folder "${name}".`, hint: 'Give its path from here.' });
    const path = [found, realpathSync(found)].find((candidate) => isInside(root, candidate));
    if (!path) throw new InputError({ message: `"${name}" is outside the site.`, hint: `The site is ${root}.` });
    return relative(root, path).split(sep).join('/');
  });
}
