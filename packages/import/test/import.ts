import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { type App, resolveConfig, type UserConfig } from '@explainer/config/internal';
import { createSite, DOCS, type Files, loadSite } from '../../content/test/site.ts';
import { type ImportOptions, importSite } from '../src/import-site.ts';
import { placeOf } from '../src/report.ts';

export * from '../../content/test/site.ts';

export const EMPTY_SITE: Files = { 'apps/docs/.keep': '', 'apps/blog/.keep': '', 'apps/website/.keep': '' };

/** Every file below a folder, with its text. */
export function filesIn(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map(({ parentPath, name }) => join(parentPath, name)).sort();
  return Object.fromEntries(
    files.map((file) => [relative(folder, file).replaceAll('\\', '/'), readFileSync(file, 'utf8')]),
  );
}

type Options = Partial<Omit<ImportOptions, 'config'>> & { config?: UserConfig };

/** Imports a site made of `old` as the project `acme`, by default into an empty site. */
export async function runImport(
  old: Files,
  { config, root = createSite(EMPTY_SITE), folder = createSite(old), ...options }: Options = {},
) {
  const result = await importSite({
    project: 'acme',
    ...options,
    folder,
    root,
    config: resolveConfig(config ?? {}).config,
  });
  const files = filesIn(root);
  const project = `${DOCS}/acme/`;
  return {
    ...result,
    root,
    files,
    /** The project's files, named from its folder. */
    docs: Object.fromEntries(
      Object.entries(files).flatMap(([file, text]) =>
        file.startsWith(project) ? [[file.slice(project.length), text]] : [],
      ),
    ),
    /** Each note as `cause file:line detail`. */
    listed: result.notes.map((note) => `${note.cause} ${placeOf(note)} ${note.detail}`),
    load: (app: App = 'docs', own = config) => loadSite({}, { root, app, config: own }),
  };
}

const PAGES = { docusaurus: 'docs/', starlight: 'src/content/docs/', vitepress: '', minimaldoc: '' };

/** Converts one page's body. `others` are named from the old site's root. */
export async function convert(from: keyof typeof PAGES, name: string, body: string, others: Files = {}) {
  const result = await runImport({ [PAGES[from] + name]: body, ...others }, { from });
  const [file = '', text = ''] =
    Object.entries(result.docs).find(([path]) => path.includes(`/en/${name.replace(/\.\w+$/, '')}.md`)) ?? [];
  return { ...result, extension: file.replace(/.*\./, ''), body: text.replace(/^---\n[\s\S]*?\n---\n\n?/, '') };
}

/** A sidebar as nested labels: a group is `{ label: items }`. */
function outlineOf(items: readonly { label: string; items?: readonly { label: string }[] }[]): unknown[] {
  return items.map(({ label, items: inner }) => (inner ? { [label]: outlineOf(inner) } : label));
}

export function sidebarAt({ links }: Awaited<ReturnType<typeof loadSite>>, path: string): unknown[] {
  const route = links.routeAt(path);
  if (route?.kind !== 'doc') throw new Error(`There is no docs page at ${path}.`);
  return outlineOf(route.sidebar);
}
