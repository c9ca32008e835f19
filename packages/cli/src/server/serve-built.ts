import { createServer, type Server } from 'node:http';
import { InputError } from '@explainer/logger/internal';
import { readBuiltApp } from '../deploy/built-apps.ts';
import { checkSources } from '../deploy/policy.ts';
import { appsOf } from '../workspace.ts';
import { announce, listen } from './listen.ts';
import { sendStaticFile } from './static-files.ts';

export async function serveBuilt(root: string, port: number, host?: string): Promise<Server[]> {
  const apps = appsOf(root).flatMap((app) => readBuiltApp(root, app) ?? []);
  if (apps.length === 0)
    throw new InputError({
      message: 'No app is built yet.',
      hint: 'Run "pnpm turbo build" first, or "npm start" to do both.',
    });
  for (const { policy } of apps) checkSources(policy);
  const create = () => createServer((request, response) => sendStaticFile(apps, request, response));
  const servers = await listen(create, port, host);
  announce(apps, port);
  return servers;
}
