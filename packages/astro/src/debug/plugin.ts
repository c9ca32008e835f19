import type { Plugin } from 'vite';
import type { Site } from '../site.ts';
import { debugPage } from './page.ts';

const DEBUG_PATH = /^[^?]*\/__explainer\/debug\/?(\?|$)/;

/** Serves `/__explainer/debug` in dev. It comes before the dev plugin, so that it answers while the site has errors. */
export function debugPlugin(site: Site): Plugin {
  return {
    name: 'explainer:debug',
    enforce: 'pre',
    configureServer({ middlewares }) {
      middlewares.use(({ originalUrl = '' }, response, next) => {
        if (!DEBUG_PATH.test(originalUrl)) return next();
        const page = debugPage(site);
        response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' }).end(page);
      });
    },
  };
}
