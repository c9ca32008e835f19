import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { APPS } from '@explainer/config/internal';
import { runTurbo, turboCommand } from './workspace.ts';

interface Plan {
  tasks: { task: string; directory: string; cache: { status: string } }[];
}

/** The folders of the apps that Turborepo will restore and not build. If it cannot tell, the build itself says why. */
async function restoredApps(root: string, env: NodeJS.ProcessEnv): Promise<string[]> {
  const options = { cwd: root, env: { ...process.env, ...env }, maxBuffer: Number.POSITIVE_INFINITY };
  const { tasks }: Plan = await promisify(execFile)(
    process.execPath,
    [turboCommand(root), 'build', '--dry=json'],
    options,
  )
    .then(({ stdout }) => JSON.parse(stdout))
    .catch(() => ({ tasks: [] }));
  const hits = tasks.filter(({ task, cache }) => task === 'build' && cache.status === 'HIT');
  return APPS.map((app) => join('apps', app)).filter((folder) =>
    hits.some(({ directory }) => join(directory) === folder),
  );
}

/**
 * Builds the apps through Turborepo's cache. It restores its files over those that are there, which would keep a
 * deleted page, so such a `dist` is removed first. Any other stays, in case its build fails.
 */
export async function buildWithCache(root: string, given: NodeJS.ProcessEnv): Promise<void> {
  const env = { TURBO_TELEMETRY_DISABLED: '1', ...given };
  for (const folder of await restoredApps(root, env))
    rmSync(join(root, folder, 'dist'), { recursive: true, force: true });
  await runTurbo(root, ['build', '--output-logs=new-only'], env);
}
