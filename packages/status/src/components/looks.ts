import type { PageContext } from '@explainer/theme';
import type { Status } from '../model.ts';

/** Each status has a shape of its own, beside its colour and its name. */
export const ICONS: Record<Status, string> = {
  operational: 'circle-check',
  maintenance: 'wrench',
  degraded: 'circle-minus',
  partial_outage: 'triangle-alert',
  major_outage: 'octagon-x',
};

/** `lang` and `dir` for words that may not be in the page's language. */
export const languageAttributes = (lang: string, { locales }: PageContext) => ({
  lang,
  dir: locales.find(({ tag }) => tag === lang)?.direction ?? ('auto' as const),
});
