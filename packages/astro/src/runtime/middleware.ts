import type { MiddlewareHandler } from 'astro';
import { currentSite } from '../registry.ts';

/** Gives every page, the app's own too, its context as `Astro.locals.explainer`. */
export const onRequest: MiddlewareHandler = async ({ locals, url, routePattern, isPrerendered }, next) => {
  const site = currentSite();
  const route = site.routeFor(url.pathname, !routePattern.includes('explainerPath'));
  locals.explainer = site.pageContext(route);
  const response = await next();
  return route.kind === 'not-found' && !isPrerendered
    ? new Response(response.body, { status: 404, headers: response.headers })
    : response;
};
