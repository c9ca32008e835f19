import { join } from 'node:path';
import type { App } from '@explainer/config/internal';

/** Starts one app's dev server on a free loopback port, and returns that port. */
export async function startDevServer(root: string, app: App, port: number): Promise<number> {
  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  process.chdir(join(root, 'apps', app));
  const { dev } = await import('astro');
  const server = await dev({ root: process.cwd(), logLevel: 'error', server: { host: '127.0.0.1', port } });
  return server.address.port;
}
