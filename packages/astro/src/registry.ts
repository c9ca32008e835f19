import type { Site } from './site.ts';

// Pages are rendered by bundled code in the same process as the integration. They get the site through this
// slot, so content never has to be serialized into the bundle.
const SLOT = Symbol.for('explainer.site');
const slots = globalThis as { [SLOT]?: Site };

export function setCurrentSite(site: Site): void {
  slots[SLOT] = site;
}

export const findCurrentSite = (): Site | undefined => slots[SLOT];

export function currentSite(): Site {
  const site = slots[SLOT];
  if (!site) throw new Error('Explainer pages must be rendered in the process that runs its integration.');
  return site;
}
