import { hash } from 'node:crypto';
import { join } from 'node:path';
import { ASSETS_FOLDER } from '@explainer/content/internal';
import { SCRIPTS, type ScriptName } from '@explainer/theme/internal/names.ts';
import { rolldown } from 'rolldown';
import { THEME_SOURCE } from './theme-stack.ts';

export type Scripts = Record<ScriptName, { code: string; path: string }>;

async function bundle(name: ScriptName) {
  const build = await rolldown({
    input: join(THEME_SOURCE, 'client', name),
    tsconfig: false,
    cwd: THEME_SOURCE,
    transform: { target: 'es2022' },
  });
  const { output } = await build.generate({ format: 'iife', minify: true, comments: false, strict: false });
  await build.close();
  const code = output[0].code.trim();
  return [name, { code, path: `${ASSETS_FOLDER}/${name}.${hash('sha1', code).slice(0, 10)}.js` }] as const;
}

/**
 * The theme's browser scripts, each whole in itself. They are bundled apart from the site, because some are
 * inlined to run before the first paint, and redirect pages, which Astro never sees, need one too.
 */
export async function bundleScripts(): Promise<Scripts> {
  return Object.fromEntries(await Promise.all(SCRIPTS.map(bundle))) as Scripts;
}
