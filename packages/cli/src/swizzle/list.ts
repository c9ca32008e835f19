import logger from '@explainer/logger';
import type { Component, Offer } from './component.ts';

const COLORS = { safe: logger.green, unsafe: logger.yellow, forbidden: logger.red };
const TIER_WIDTH = 'forbidden'.length + 2;

const tier = ({ safety }: Pick<Offer, 'safety'>) => COLORS[safety](safety.padEnd(TIER_WIDTH));

/** A row for each component, with what each action would risk. */
export function listComponents(components: readonly Component[]): string {
  const width = Math.max(...components.map(({ name }) => name.length)) + 2;
  const rows = components.map(({ name, wrap, eject, plugin, overrides }) => {
    const notes = [...(plugin ? [`from ${plugin}`] : []), ...overrides.map((file) => `overridden in ${file}`)];
    return `${name.padEnd(width)}${tier(wrap)}${tier(eject)}${notes.join(', ')}`.trimEnd();
  });
  return [
    logger.bold(`${'Component'.padEnd(width)}${'Wrap'.padEnd(TIER_WIDTH)}Eject`),
    ...rows,
    '',
    `${tier({ safety: 'safe' })}Uses only what later releases will keep.`,
    `${tier({ safety: 'unsafe' })}Uses internals, so an upgrade may break it. Needs --danger.`,
    `${tier({ safety: 'forbidden' })}Would not work outside its plugin.`,
  ].join('\n');
}
