import logger from '@explainer/logger';
import { defineCommand } from 'citty';
import { parseApp } from '../arguments.ts';
import { appsOf, runOrExit, siteRoot } from '../workspace.ts';

export const build = defineCommand({
  meta: { name: 'build', description: 'Build the apps into apps/<app>/dist, without Turborepo' },
  args: { app: { type: 'string', description: 'Only this app: website, docs or blog' } },
  async run({ args, rawArgs }) {
    const root = siteRoot();
    if (args.app === undefined) {
      // Astro keeps state in its process, so each app gets one.
      for (const app of appsOf(root))
        await runOrExit(process.execPath, [process.argv[1] ?? '', 'build', ...rawArgs, '--app', app], root);
      return;
    }
    const app = parseApp(args.app);
    const { buildApp } = await import('@explainer/astro/internal');
    const pages = await buildApp(root, app);
    logger.success`Built number=${pages} pages into path=${`apps/${app}/dist`} in ${process.uptime().toFixed(1)} s.`;
  },
});
