/// <reference path="./env.d.ts" />
/// <reference path="./virtual.d.ts" />

export type {
  ArchiveRoute,
  AuthorRoute,
  AuthorsRoute,
  DocRoute,
  Heading,
  NotFoundRoute,
  PageLink,
  PostListRoute,
  PostRoute,
  PostSummary,
  Route,
  TagRoute,
  TagsRoute,
  Translation,
} from '@explainer/content/internal';
export type { ClientModule, RouteChange } from './client/lifecycle.ts';
export type { PageContext } from './context.ts';
export { ariaLabel, textMark, translatedAttributes } from './markup/swap-marks.ts';
