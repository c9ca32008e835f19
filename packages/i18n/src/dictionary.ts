// The one seam between `useTranslations` and its strings. In an Explainer site the integration replaces
// this module with the site's own compiled tables, so neither the parser nor unused locales reach a browser.
import { buildTable, type MessageTable } from './messages/table.ts';
import { defaultLang, ui } from './ui.ts';

const tables = new Map<string, MessageTable>();

export function tableFor(locale: string): MessageTable {
  const table = tables.get(locale) ?? buildTable([locale, defaultLang], [ui]);
  tables.set(locale, table);
  return table;
}
