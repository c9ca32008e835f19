import type { App } from '@explainer/config/internal';

/** An app and the address that it was built for. */
export interface Mount {
  app: App;
  url: URL;
}

const baseOf = ({ url }: Mount): string => url.pathname.replace(/\/$/, '');

/** Apps that share a host in production share one here too. It is named after the first of them. */
const hostOwner = (mounts: readonly Mount[], mount: Mount) =>
  mounts.find(({ url }) => url.hostname === mount.url.hostname) ?? mount;

/**
 * The app that answers a request. Its host may be the one built for, `docs.` or `blog.` before any domain, or any
 * other name, which gets the first app: the website. Among the apps on that host, the longest path wins.
 */
export function findMount<M extends Mount>(mounts: readonly M[], host: string, path: string): M | undefined {
  const hostname = host.toLowerCase().replace(/:\d+$/, '');
  const named =
    mounts.find(({ url }) => url.hostname === hostname) ??
    mounts.find(({ app }) => hostname.startsWith(`${app}.`)) ??
    mounts[0];
  return mounts
    .filter((mount) => mount.url.hostname === named?.url.hostname && `${path}/`.startsWith(`${baseOf(mount)}/`))
    .sort((a, b) => baseOf(b).length - baseOf(a).length)[0];
}

/** Where an app is reached on this machine. */
export function localAddress(mounts: readonly Mount[], mount: Mount, port: number): string {
  const { app } = hostOwner(mounts, mount);
  const isLocal = /(^|\.)localhost$/.test(mount.url.hostname);
  const hostname = isLocal ? mount.url.hostname : `${app === 'website' ? '' : `${app}.`}explainer.localhost`;
  return `http://${hostname}:${port}${baseOf(mount)}`;
}
