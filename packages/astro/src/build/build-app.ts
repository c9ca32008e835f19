import { globSync } from 'node:fs';
import type { App } from '@explainer/config/internal';
import logger from '@explainer/logger';
import { stopOnErrors } from '@explainer/logger/internal';
import { setCurrentSite } from '../registry.ts';
import type { Site } from '../site.ts';
import { asInputError } from './astro-errors.ts';
import { Build } from './build.ts';
import { Highlighter } from './highlighter.ts';
import { openForBuild } from './open-for-build.ts';
import { checkShard, type Shard } from './shard.ts';

async function runAstro(site: Site): Promise<void> {
  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  // Astro puts a random key for server islands into its bundle. A static site has none, and the bundle must not vary.
  process.env.ASTRO_KEY ??= Buffer.alloc(32).toString('base64');
  process.chdir(site.appFolder);
  setCurrentSite(site);
  const astro = await import('astro');
  // Syncing starts a whole Vite server, which only an app with content collections of its own needs.
  const options = { devOutput: false, sync: globSync('src/{content,live}.config.*').length > 0 };
  await astro.build({ root: site.appFolder, logLevel: 'silent' }, options).catch((error) => {
    throw asInputError(site.content.root, error);
  });
}

/** Builds one app, or one shard of it, into its `dist`. It runs once in a process, and returns the number of pages. */
export async function buildApp(root: string, app: App, shard: Shard = {}): Promise<number> {
  const highlighter = new Highlighter();
  try {
    const site = await logger.progress(
      () => `Reading the files of ${app}`,
      openForBuild(root, app, shard, highlighter),
    );
    stopOnErrors(site.problems);
    const build = Build.of(site, checkShard(site.content, shard));
    const routes = site.content.plan.routes.filter((route) => build.includes([route]));
    for (const route of routes) if (route.source && !build.canKeep(route)) highlighter.prepare(route.source);
    await logger.progress(
      () => `Building ${app}: ${build.pagesWritten} of ${routes.length} pages written`,
      runAstro(site),
    );
    return build.pagesWritten + site.content.ownPaths.length;
  } finally {
    await highlighter.close();
  }
}
