import type { App } from '@explainer/config/internal';
import logger from '@explainer/logger';
import { stopOnErrors } from '@explainer/logger/internal';
import { setCurrentSite } from '../registry.ts';
import { Site } from '../site.ts';
import { asInputError } from './astro-errors.ts';
import { Build } from './build.ts';
import { checkShard, type Shard } from './shard.ts';

/** Builds one app, or one shard of it, into its `dist`. It runs once in a process, and returns the number of pages. */
export async function buildApp(root: string, app: App, shard: Shard = {}): Promise<number> {
  const site = await Site.open({ root, app });
  stopOnErrors(site.problems);
  setCurrentSite(site);
  const build = Build.of(site, checkShard(site.content, shard));

  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  // Astro puts a random key for server islands into its bundle. A static site has none, and the bundle must not vary.
  process.env.ASTRO_KEY ??= Buffer.alloc(32).toString('base64');
  process.chdir(site.appFolder);
  const astro = await import('astro');
  const running = astro.build({ root: site.appFolder, logLevel: 'silent' }).catch((error) => {
    throw asInputError(root, error);
  });
  await logger.progress(
    () => `Building ${app}: ${build.pagesWritten} of ${site.content.plan.routes.length} pages written`,
    running,
  );
  return build.pagesWritten + site.content.ownPaths.length;
}
