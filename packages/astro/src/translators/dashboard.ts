import { join } from 'node:path';
import { type AppReading, CONTENT_FOLDERS, SourceReader } from '@explainer/content/internal';
import { readCollection } from '@explainer/content/internal/catalog/collection.ts';
import { collecting } from '@explainer/content/internal/files/faults.ts';
import { listSiteLocales } from '@explainer/content/internal/site-locales.ts';
import { readSourceStrings } from '@explainer/content/internal/strings/source-strings.ts';
import type { AppCollection } from '@explainer/content/internal/translations/site-files.ts';
import { PAGE_SIZE, type Progress, type Table } from '@explainer/theme/internal/translators/client/table.ts';
import type { BuiltInPlugin } from '../plugins/built-in.ts';
import { THEME_SOURCE } from '../theme-stack.ts';
import { buildTable, progressOf } from './dashboard-data.ts';
import { toPluginStrings } from './plugin-strings.ts';

const NAME = 'translations';

interface Dashboard {
  table: Table;
  progress: Progress[];
  /** Where the whole table is published, once for all locales. */
  tableUrl?: string;
}

/** A project or a page of the site's own keeps the address. */
function isTaken({ config, collections }: AppReading): boolean {
  return collections.some(({ folder, pages }) => {
    if (!config.docs.hideProjectName) return folder.split('/').at(-2) === NAME;
    const slugs = [...pages.values()].flatMap(({ translations }) => [...translations.values()].map(({ slug }) => slug));
    return [folder.split('/').at(-1), ...slugs].some((path) => path?.split('/')[0] === NAME);
  });
}

/** The docs' `/translations`. Faults in the other two apps are theirs to report. */
export function dashboardPlugin(root: string, preview: boolean): BuiltInPlugin<Dashboard | undefined> {
  const sources = new SourceReader(root);
  return {
    name: 'explainer-translations',
    app: 'docs',
    getPathsToWatch: () => [CONTENT_FOLDERS.blog, CONTENT_FOLDERS.website].map((folder) => join(root, folder)),
    async readApp(docs, offered) {
      if (isTaken(docs)) return undefined;
      const { config } = docs;
      const site = { root, config, locales: listSiteLocales(root, config) };
      const reading = { root, config, sources, preview, problems: [], now: new Date() };
      const collections: AppCollection[] = [
        ...docs.collections.map((collection) => ({ app: 'docs' as const, collection })),
        { app: 'blog', collection: await readCollection(reading, CONTENT_FOLDERS.blog, 'post') },
        { app: 'website', collection: await readCollection(reading, CONTENT_FOLDERS.website, 'page') },
      ];
      const table = buildTable(site, collections, preview);
      // Searching all the code for keys that have no text yet would slow every save.
      const used = { uses: new Map(), mayUse: () => true };
      const readProgress = () =>
        progressOf(site, collections, readSourceStrings(site, toPluginStrings(offered), used), table);
      return { table, progress: collecting([], readProgress) ?? [] };
    },
    contentLoaded({ content, actions, t }) {
      if (!content) return;
      const { table, progress } = content;
      content.tableUrl ??= actions.createData('translations', table);
      const firstRows = { ...table, rows: table.rows.slice(0, PAGE_SIZE) };
      actions.addRoute({
        path: `/${NAME}`,
        component: join(THEME_SOURCE, 'translators', 'Dashboard.astro'),
        title: t('translations.title'),
        description: t('translations.description'),
        props: { progress, firstRows, rowCount: table.rows.length, tableUrl: content.tableUrl },
        unlisted: true,
      });
    },
  };
}
