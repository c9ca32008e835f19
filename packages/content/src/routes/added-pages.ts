import type { Locale } from '@explainer/i18n/internal';
import type { Planner } from './planner.ts';
import type { AddedRoute } from './route.ts';

/** One locale's showing of a page that a plugin adds. */
export interface AddedPage extends Pick<AddedRoute, 'plugin' | 'component' | 'props' | 'title' | 'description'> {
  locale: Locale;
  /** The path without the locale. */
  rest: string;
  contentLocale?: Locale;
  unlisted?: boolean;
}

/** Pages of one plugin with one path are translations of each other. */
export function planAddedPages(planner: Planner, pages: readonly AddedPage[]): void {
  for (const family of Map.groupBy(pages, ({ plugin, rest }) => `${plugin} ${rest}`).values()) {
    const members = family.map((page) => ({
      ...page,
      isFallback: page.contentLocale && page.contentLocale.tag !== page.locale.tag,
      isHidden: page.unlisted,
    }));
    planner.addFamily(members, (base, { plugin, component, props, contentLocale = base.locale }) => ({
      ...base,
      kind: 'added',
      contentLocale,
      plugin,
      component,
      props,
    }));
  }
}
