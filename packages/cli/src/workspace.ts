import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { APPS, type App, findSiteRoot } from '@explainer/config/internal';

export const siteRoot = (): string => findSiteRoot(process.cwd());

/** The site's root, or nothing outside a site. */
export function findRoot(): string | undefined {
  try {
    return siteRoot();
  } catch {
    return undefined;
  }
}

/** The apps that the site has. A site may leave any of the three out. */
export const appsOf = (root: string): App[] => APPS.filter((app) => existsSync(join(root, 'apps', app)));

/** Runs a program that prints its own errors, and ends this process if it fails. */
export async function runOrExit(
  program: string,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<void> {
  const [code] = await once(spawn(program, args, { cwd, stdio: 'inherit', env: { ...process.env, ...env } }), 'exit');
  if (code !== 0) process.exit(code ?? 1);
}

/** Runs Turborepo as the site has it installed. */
export async function runTurbo(root: string, args: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const turbo = join(root, 'node_modules', 'turbo', 'bin', 'turbo');
  await runOrExit(process.execPath, [turbo, ...args], root, { TURBO_TELEMETRY_DISABLED: '1', ...env });
}
