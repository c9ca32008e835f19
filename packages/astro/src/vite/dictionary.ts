import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import type { Site } from '../site.ts';

const ENTRY = fileURLToPath(import.meta.resolve('@explainer/i18n'));
const moduleOfI18n = (name: string) => normalizePath(join(dirname(ENTRY), name + extname(ENTRY)));

export const DICTIONARY_MODULE = moduleOfI18n('dictionary');

/** Gives `useTranslations` the site's compiled strings, for this app's locales only. */
export function dictionaryPlugin(site: Site): Plugin {
  return {
    name: 'explainer:dictionary',
    enforce: 'pre',
    load: {
      filter: { id: new RegExp(`^${RegExp.escape(DICTIONARY_MODULE)}(\\?|$)`) },
      handler() {
        const tables = JSON.stringify(Object.fromEntries(site.content.tables));
        return `import { matchLocale } from ${JSON.stringify(moduleOfI18n('match'))};
          const tables = JSON.parse(${JSON.stringify(tables)});
          const tags = Object.keys(tables);
          export const tableFor = (locale) => tables[tags.includes(locale) ? locale : (matchLocale([locale], tags) ?? tags[0])];`;
      },
    },
  };
}
