import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type DetectionInput, detectLocale } from './detect.ts';

test.each([
  { browser: ['en-US', 'fr'], site: ['fr', 'en'], chosen: 'en' },
  { browser: ['zh-TW'], site: ['en', 'zh-CN', 'zh-Hant'], chosen: 'zh-Hant' },
  { browser: ['zh-HK'], site: ['en', 'zh-CN', 'zh-Hant'], chosen: 'zh-Hant' },
  { browser: ['zh'], site: ['en', 'zh-TW', 'zh-CN'], chosen: 'zh-CN' },
  { browser: ['zh-TW', 'ja'], site: ['en', 'zh-CN', 'ja'], chosen: 'ja' },
  { browser: ['zh-TW'], site: ['en', 'zh-CN'], chosen: 'zh-CN' },
  { browser: ['pt-PT'], site: ['en', 'pt-BR'], chosen: 'pt-BR' },
  { browser: ['pt-AO'], site: ['en', 'pt-BR', 'pt-PT'], chosen: 'pt-PT' },
  { browser: ['es-MX'], site: ['en', 'es-ES', 'es-419'], chosen: 'es-419' },
  { browser: ['es-AR'], site: ['en', 'es', 'es-MX'], chosen: 'es-MX' },
  { browser: ['es-ES'], site: ['en', 'es-419', 'es'], chosen: 'es' },
  { browser: ['en-AU'], site: ['fr', 'en-US', 'en-GB'], chosen: 'en-GB' },
  { browser: ['fr-BE'], site: ['en', 'fr-CA', 'fr-FR'], chosen: 'fr-FR' },
  { browser: ['fr-CA'], site: ['en', 'fr', 'fr-CA'], chosen: 'fr-CA' },
  { browser: ['sr-Latn-RS'], site: ['en', 'sr', 'sr-Latn'], chosen: 'sr-Latn' },
  { browser: ['no'], site: ['en', 'nb'], chosen: 'nb' },
  { browser: ['nb-NO'], site: ['en', 'no'], chosen: 'no' },
  { browser: ['iw'], site: ['en', 'he'], chosen: 'he' },
  { browser: ['tl'], site: ['en', 'fil'], chosen: 'fil' },
  { browser: ['ZH-cn'], site: ['en', 'zh_CN'], chosen: 'zh_CN' },
  { browser: ['und', '*', '', 'de'], site: ['fr', 'en', 'de'], chosen: 'de' },
  { browser: ['ko'], site: ['fr', 'en'], chosen: 'fr' },
])('a browser set to $browser gets $chosen among $site', ({ browser, site, chosen }) => {
  expect(detectLocale({ locales: site, defaultLocale: site[0] ?? '', languages: browser })).toBe(chosen);
});

const site = { locales: ['en', 'fr', 'ja', 'de'], defaultLocale: 'en' };

test('the order is the cookie, ?lang=, the browser, then the default', () => {
  expect(detectLocale({ ...site, cookie: 'de', lang: 'ja', languages: ['fr'] })).toBe('de');
  expect(detectLocale({ ...site, lang: 'ja', languages: ['fr'] })).toBe('ja');
  expect(detectLocale({ ...site, languages: ['fr'] })).toBe('fr');
  expect(detectLocale(site)).toBe('en');
});

test.each(['', '%E0%A4', '"de"', 'xx', 'ko', 'und', 'undefined', '__proto__', '../de', 'de;ja', null])(
  'the cookie %j is passed over',
  (cookie) => expect(detectLocale({ ...site, cookie, languages: ['fr'] })).toBe('fr'),
);

test('without the default locale among those offered, the first is chosen', () => {
  expect(detectLocale({ locales: ['ja', 'fr'], defaultLocale: 'en', languages: ['ko'] })).toBe('ja');
});

describe('for any site and any visitor', () => {
  const TAGS = 'en en-GB fr fr-CA pt pt-BR pt-PT es es-419 zh-CN zh-Hant zh-HK sr sr-Latn nb he ar ja'.split(' ');
  const wish = fc.oneof(fc.constantFrom(...TAGS), fc.string({ unit: 'binary', maxLength: 8 }));
  const visits = fc.shuffledSubarray(TAGS, { minLength: 1, maxLength: 6 }).chain((locales) =>
    fc.record({
      locales: fc.constant(locales),
      defaultLocale: fc.constantFrom(...locales),
      cookie: fc.option(wish),
      lang: fc.option(wish),
      languages: fc.array(wish, { maxLength: 3 }),
    }),
  );
  const holds = (check: (visit: DetectionInput) => boolean) =>
    fc.assert(fc.property(visits, check), { seed: 2026, numRuns: 150 });

  test('the result is one of the site’s locales', () => {
    holds((visit) => visit.locales.includes(detectLocale(visit)));
  });

  test('a cookie that names one of them always wins', () => {
    holds((visit) => visit.locales.every((cookie) => detectLocale({ ...visit, cookie }) === cookie));
  });

  test('a damaged cookie is the same as none', () => {
    holds(
      (visit) => detectLocale({ ...visit, cookie: `%${visit.cookie}` }) === detectLocale({ ...visit, cookie: null }),
    );
  });

  test('removing a locale that was not chosen changes nothing', () => {
    holds((visit) => {
      const chosen = detectLocale(visit);
      const locales = visit.locales.filter((locale) => locale === chosen || locale === visit.defaultLocale);
      return detectLocale({ ...visit, locales }) === chosen;
    });
  });
});
