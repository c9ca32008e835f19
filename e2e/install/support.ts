import { exec } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { test } from '@playwright/test';
import { REPOSITORY } from '../support/site.ts';

export const TARBALLS = join(REPOSITORY, 'dist', 'packages');

export const tarball = (name: string): string =>
  join(TARBALLS, readdirSync(TARBALLS).find((file) => new RegExp(`^${name}-\\d`).test(file)) ?? name);

/** A user's shell: without this workspace's tools, and so on the machine's own Node. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(pnpm_|npm_(?!config_)|NODE)/i.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  FORCE_COLOR: undefined,
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a command line as a user would, and gives all that it printed. Throws if it fails. */
export function shell(command: string, cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  return new Promise((resolve, reject) =>
    exec(command, { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${command} failed:\n${stdout}${stderr}`)) : resolve(stdout + stderr),
    ),
  );
}

/** A folder outside the checkout, removed after the file's tests. */
export function useScratch(): (...path: string[]) => string {
  let folder = '';
  test.beforeAll(() => {
    if (!existsSync(TARBALLS)) throw new Error('Run "npm run pack" first.');
    folder = mkdtempSync(join(tmpdir(), 'explainer-test-'));
  });
  test.afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return (...path) => join(folder, ...path);
}
