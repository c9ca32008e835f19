import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { InputError } from '@explainer/logger/internal';
import { appsOf } from '../workspace.ts';
import { announce, listen } from './listen.ts';
import { type BuiltApp, sendStaticFile } from './static-files.ts';

/** Each build says in its `health.json` which address it was built for. */
export function findBuiltApps(root: string): BuiltApp[] {
  return appsOf(root).flatMap((app) => {
    const dist = join(root, 'apps', app, 'dist');
    const health = join(dist, 'health.json');
    return existsSync(health)
      ? [
          {
            app,
            dist,
            url: new URL(JSON.parse(readFileSync(health, 'utf8')).url ?? `http://${app}.explainer.localhost`),
          },
        ]
      : [];
  });
}

export async function serveBuilt(root: string, port: number, host?: string): Promise<void> {
  const apps = findBuiltApps(root);
  if (apps.length === 0)
    throw new InputError({
      message: 'No app is built yet.',
      hint: 'Run "pnpm turbo build" first, or "npm start" to do both.',
    });
  await listen(() => createServer((request, response) => sendStaticFile(apps, request, response)), port, host);
  announce(apps, port);
}
