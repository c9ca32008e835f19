import type { App, Config } from '@explainer/config/internal';
import type { Syntax } from '../rewrite/tokens.ts';
import type { OldPage, Section } from '../site.ts';
import type { Data } from '../source/values.ts';

/** The site that is imported into. */
export interface Destination {
  root: string;
  config: Config;
  apps: readonly App[];
  project: string;
  force: boolean;
  /** On the website, by plugins. */
  takenSlugs: readonly string[];
}

/** A section with its place in the new site. */
export interface Collection {
  section: Section;
  /** From the new site's root. */
  folder: string;
  /** The start of its new paths, after the locale. */
  prefix: string;
  /** By key, then by locale. */
  pages: Map<string, Map<string, Placed>>;
  /** A locale's folder, from the new site's root. */
  folderOf(locale: string): string;
}

export interface Placed {
  old: OldPage;
  collection: Collection;
  /** In the locale's folder, without the extension. */
  path: string;
  extension: Syntax;
  slug: string;
  fields: Data;
}

/** The new file, or the one that would be the page's translation in `locale`. */
export const fileOf = ({ collection, old, path, extension }: Placed, locale = old.locale): string =>
  `${collection.folderOf(locale)}/${path}.${extension}`;

export const pagesOf = (collections: readonly Collection[]): Placed[] =>
  collections.flatMap(({ pages }) => [...pages.values()].flatMap((family) => [...family.values()]));
