import type { SubCommandsDef } from 'citty';

/** Each command is loaded only when it is called, so that none pays for another's libraries. */
export const COMMANDS: SubCommandsDef = {
  start: () => import('./commands/start.ts').then(({ start }) => start),
  dev: () => import('./commands/dev.ts').then(({ dev }) => dev),
  build: () => import('./commands/build.ts').then(({ build }) => build),
  serve: () => import('./commands/serve.ts').then(({ serve }) => serve),
  types: () => import('./commands/types.ts').then(({ types }) => types),
};
