import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import logger from '@explainer/logger';
import { InputError } from '@explainer/logger/internal';
import { localAddress, type Mount } from './mounts.ts';

async function bind(server: Server, port: number, host: string): Promise<Server> {
  await once(server.listen(port, host), 'listening');
  return server;
}

/** Listens on `host` or, by default, on both loopback addresses, since `localhost` may mean either. */
export async function listen(create: () => Server, port: number, host?: string): Promise<Server[]> {
  const first = await bind(create(), port, host ?? '127.0.0.1').catch(({ code, message }: NodeJS.ErrnoException) => {
    if (code !== 'EADDRINUSE') throw new InputError({ message: `Cannot listen on port ${port}: ${message}.` });
    throw new InputError({
      message: `Port ${port} is already in use.`,
      hint: `Stop what uses it, or choose another: PORT=${port + 1}.`,
    });
  });
  const second = host ? undefined : await bind(create(), port, '::1').catch(() => undefined);
  return second ? [first, second] : [first];
}

const close = (server: Server) => new Promise((resolve) => server.close(resolve));

/** Fails before a long build rather than after it. */
export async function checkPortIsFree(port: number, host?: string): Promise<void> {
  await Promise.all((await listen(createServer, port, host)).map(close));
}

export async function findFreePort(): Promise<number> {
  const server = await bind(createServer(), 0, '127.0.0.1');
  const { port } = server.address() as AddressInfo;
  await close(server);
  return port;
}

export function announce(mounts: readonly Mount[], port: number): void {
  const lines = mounts.map((mount) => `${mount.app.padEnd(8)} ${logger.url(localAddress(mounts, mount, port))}`);
  logger.success(`Ready. Stop with Ctrl+C.\n${lines.join('\n')}`);
}
