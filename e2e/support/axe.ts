import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/**
 * What axe finds on the page as it now is, or inside the `within` selector, best practices included: a line for each
 * rule and element. The rules on colour are run in both colour schemes.
 */
export async function axeViolations(page: Page, within?: string): Promise<string[]> {
  const isDark = await page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
  const [present, other] = isDark ? (['dark', 'light'] as const) : (['light', 'dark'] as const);
  const found = await runAxe(page, within);
  await page.emulateMedia({ colorScheme: other });
  const inOther = await runAxe(page, within, ['color-contrast', 'link-in-text-block']);
  await page.emulateMedia({ colorScheme: present });
  return [...found, ...inOther.map((line) => `${other}: ${line}`)];
}

async function runAxe(page: Page, within?: string, rules?: string[]): Promise<string[]> {
  // Colours that are still changing would be measured halfway.
  const isLoaded = await page.evaluate(() => {
    for (const animation of document.getAnimations())
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    return 'axe' in window;
  });
  // Legacy mode runs in the page itself, and so saves opening a second one. It skips only other hosts' frames.
  const axe = new AxeBuilder({ page, axeSource: isLoaded ? '/* Already in the page. */' : undefined })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] });
  if (within) axe.include(within);
  if (rules) axe.withRules(rules);
  const { violations } = await axe.analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary?.replace(/\s+/g, ' ')}`),
  );
}

/** By how many pixels the page is wider than its window. */
export const sidewaysScroll = (page: Page): Promise<number> =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
