import { currentSite } from '../registry.ts';

export function plannedPaths() {
  return currentSite().content.plan.routes.map(({ path }) => ({
    params: { explainerPath: path.slice(1) || undefined },
  }));
}
