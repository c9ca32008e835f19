import { APPS, resolveConfig } from '@explainer/config/internal';
import { expect, test } from 'vitest';
import { ACME, createSite, POSTS } from '../test/site.ts';
import { isInEarlierApp } from './site-locales.ts';

test.each([
  { tag: 'sw', repeatedIn: ['blog', 'website'] },
  { tag: 'ka-GE', repeatedIn: ['website'] },
  { tag: 'am', repeatedIn: [] },
])('a notice about $tag would be a repetition in $repeatedIn', ({ tag, repeatedIn }) => {
  const root = createSite({ [`${ACME}/sw/a.md`]: '', [`${POSTS}/sw/a.md`]: '', [`${POSTS}/ka_ge/a.md`]: '' });
  const locale = { tag, segment: tag, name: tag, direction: 'ltr' } as const;
  const { config } = resolveConfig({});
  expect(APPS.filter((app) => isInEarlierApp(root, app, locale, config)).sort()).toEqual(repeatedIn);
});
