import { defineCommand } from 'citty';
import { LISTEN_ARGS, parsePort } from '../arguments.ts';
import { serveBuilt } from '../server/serve-built.ts';
import { siteRoot } from '../workspace.ts';

export const serve = defineCommand({
  meta: { name: 'serve', description: 'Serve the built apps, as a host of static files would' },
  args: LISTEN_ARGS,
  run: ({ args }) => serveBuilt(siteRoot(), parsePort(args.port), args.host),
});
