import type { FolderMeta, Section, SidebarItem } from '../site.ts';
import type { Group } from './arrangement.ts';

/** What one locale's sidebar calls its pages and groups. */
export class Labels {
  readonly #section: Section;
  readonly #locale: string;
  readonly #pages = new Map<string, string>();
  /** The labels of the groups around each page or folder, outermost first. */
  readonly #trails = new Map<string, (string | undefined)[]>();

  constructor(section: Section, locale: string) {
    this.#section = section;
    this.#locale = locale;
    this.#read(section.sidebar?.(locale) ?? [], []);
  }

  ofPage(key: string): string | undefined {
    return this.#pages.get(key);
  }

  ofGroup({ from, keys, depth }: Group): FolderMeta {
    if (from !== undefined) return this.#section.folderMeta?.(from, this.#locale) ?? {};
    const folders = [...this.#trails.keys()].filter(
      (name) => name.endsWith('/') && keys.some((key) => `/${key}`.startsWith(name)),
    );
    const titles = [...keys, ...folders.sort((a, b) => b.length - a.length)].map(
      (name) => this.#trails.get(name)?.[depth],
    );
    return { title: titles.find(Boolean) };
  }

  #read(items: readonly SidebarItem[], trail: (string | undefined)[]): void {
    for (const { page, folder, label, items: inner } of items) {
      const name = folder === undefined ? page : `/${folder}/`.replace('//', '/');
      if (name !== undefined && !this.#trails.has(name)) this.#trails.set(name, inner ? [...trail, label] : trail);
      if (inner) this.#read(inner, [...trail, label]);
      else if (page && label && !this.#pages.has(page)) this.#pages.set(page, label);
    }
  }
}
