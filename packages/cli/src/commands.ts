import type { SubCommandsDef } from 'citty';

/** Each command is loaded only when it is called, so that none pays for another's libraries. */
export const COMMANDS: SubCommandsDef = {
  start: () => import('./commands/start.ts').then(({ start }) => start),
  dev: () => import('./commands/dev.ts').then(({ dev }) => dev),
  build: () => import('./commands/build.ts').then(({ build }) => build),
  shard: () => import('./commands/shard.ts').then(({ shard }) => shard),
  serve: () => import('./commands/serve.ts').then(({ serve }) => serve),
  'deploy-config': () => import('./commands/deploy-config.ts').then(({ deployConfig }) => deployConfig),
  check: () => import('./translators/check.ts').then(({ check }) => check),
  translations: () => import('./translators/translations.ts').then(({ translations }) => translations),
  'add-locale': () => import('./translators/add-locale.ts').then(({ addLocale }) => addLocale),
  'add-version': () => import('./translators/add-version.ts').then(({ addVersion }) => addVersion),
  'mark-translated': () => import('./translators/mark-translated.ts').then(({ markTranslated }) => markTranslated),
  'write-translations': () =>
    import('./translators/write-translations.ts').then(({ writeTranslations }) => writeTranslations),
  'write-heading-ids': () =>
    import('./translators/write-heading-ids.ts').then(({ writeHeadingIds }) => writeHeadingIds),
  swizzle: () => import('./commands/swizzle.ts').then(({ swizzle }) => swizzle),
  import: () => import('./commands/import.ts').then(({ importCommand }) => importCommand),
  types: () => import('./commands/types.ts').then(({ types }) => types),
};
