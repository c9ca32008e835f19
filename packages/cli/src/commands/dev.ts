import { fork } from 'node:child_process';
import { extname } from 'node:path';
import { type App, localUrls } from '@explainer/config/internal';
import { defineCommand } from 'citty';
import { LISTEN_ARGS, parsePort } from '../arguments.ts';
import { announce, checkPortIsFree, listen } from '../server/listen.ts';
import { findMount } from '../server/mounts.ts';
import { createProxy } from '../server/proxy.ts';
import { appsOf, siteRoot } from '../workspace.ts';

const DEV_APP = new URL(`../server/dev-app${extname(import.meta.url)}`, import.meta.url);

/** Starts an app's dev server in a process of its own, and gives the port that it listens on. */
function startApp(root: string, app: App, publicPort: number): Promise<number> {
  const child = fork(DEV_APP, [root, app], { env: { ...process.env, EXPLAINER_LOCAL: String(publicPort) } });
  child.once('exit', (code) => process.exit(code ?? 1));
  return new Promise((resolve) => child.once('message', (port) => resolve(Number(port))));
}

export const dev = defineCommand({
  meta: { name: 'dev', description: 'Serve the three apps with live reload, in every locale' },
  args: LISTEN_ARGS,
  async run({ args }) {
    const root = siteRoot();
    const port = parsePort(args.port);
    await checkPortIsFree(port, args.host);
    const urls = localUrls({ port, oneHost: false });
    const mounts = await Promise.all(
      appsOf(root).map(async (app) => ({ app, url: new URL(urls[app]), port: await startApp(root, app, port) })),
    );
    await listen(() => createProxy((host, path) => findMount(mounts, host, path)?.port), port, args.host);
    announce(mounts, port);
  },
});
