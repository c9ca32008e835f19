import { describe, expect, test } from 'vitest';
import { matchLocale } from './match.ts';
import { compileMessage, placeholdersOf } from './messages/compile.ts';
import type { Message } from './messages/format.ts';
import { useTranslations } from './translations.ts';
import { type BuiltInKey, ui } from './ui.ts';

const STARLIGHT =
  'ar ca cs da de el en es fa fi fr gl he hi hu id it ja ko lv nb nl pl pt ro ru sk sv th tr uk vi zh-CN zh-TW';
const KEYS = Object.keys(ui.en) as BuiltInKey[];

const pluralFormsOf = (message: Message) =>
  [...message].flatMap((part) => (typeof part === 'object' && part.kind === 'cardinal' ? Object.keys(part.cases) : []));

/** Some forms are only for fractions or for millions, which no count of pages or minutes is. */
function formsNeededIn(tag: string): string[] {
  const rules = new Intl.PluralRules(tag);
  return [...new Set(['other', ...Array.from({ length: 1001 }, (_, count) => rules.select(count))])];
}

test('there are strings for every language of Starlight, and for Urdu and both kinds of Portuguese', () => {
  const wanted = [...STARLIGHT.split(' '), 'ur', 'pt-BR', 'pt-PT'];
  expect(wanted.filter((tag) => !matchLocale([tag], Object.keys(ui)))).toEqual([]);
  expect(Object.keys(ui)).toHaveLength(42);
});

describe.each(Object.entries(ui))('%s', (tag, strings) => {
  const compiled = (key: BuiltInKey) => compileMessage(strings[key], tag);

  test('has the keys of English, and none is empty', () => {
    expect(Object.keys(strings)).toEqual(KEYS);
    expect(KEYS.filter((key) => !strings[key].trim())).toEqual([]);
  });

  test('has the placeholders of English', () => {
    for (const key of KEYS) {
      expect(placeholdersOf(compiled(key)), key).toEqual(placeholdersOf(compileMessage(ui.en[key], 'en')));
    }
  });

  test('has the plural forms that the language needs, and none that it lacks', () => {
    const possible: string[] = new Intl.PluralRules(tag).resolvedOptions().pluralCategories;
    for (const key of KEYS.filter((name) => ui.en[name].includes(', plural,'))) {
      const forms = pluralFormsOf(compiled(key)).filter((form) => !form.startsWith('='));
      expect(forms, key).toEqual(expect.arrayContaining(formsNeededIn(tag)));
      expect(possible, key).toEqual(expect.arrayContaining(forms));
    }
  });

  test('leaves no sentence in English, unless it is English', () => {
    const sentences = KEYS.filter((key) => !ui.en[key].includes('{') && ui.en[key].split(' ').length > 2);
    expect(sentences.filter((key) => strings[key] === ui.en[key])).toEqual(tag === 'en' ? sentences : []);
  });
});

test.each([
  { locale: 'ru', counts: [1, 2, 5, 21], texts: ['1 статья', '2 статьи', '5 статей', '21 статья'] },
  { locale: 'pl', counts: [1, 2, 5, 22], texts: ['1 artykuł', '2 artykuły', '5 artykułów', '22 artykuły'] },
  { locale: 'ar', counts: [1, 2, 3, 11], texts: ['مقالة واحدة', 'مقالتان', '3 مقالات', '11 مقالة'] },
  { locale: 'ja', counts: [1, 1200], texts: ['1件の記事', '1,200件の記事'] },
])('articles are counted in the forms of $locale', ({ locale, counts, texts }) => {
  expect(counts.map((count) => useTranslations(locale)('blog.postCount', { count }))).toEqual(texts);
});

test.each([
  { locale: 'zh-CN', from: 'zh-Hans' },
  { locale: 'zh-HK', from: 'zh-Hant' },
  { locale: 'pt', from: 'pt-BR' },
  { locale: 'pt-PT', from: 'pt-PT' },
  { locale: 'no', from: 'nb' },
  { locale: 'sw', from: 'en' },
] as const)('$locale gets the strings of $from', ({ locale, from }) => {
  expect(KEYS.filter((key) => !ui[from][key].includes('{')).map((key) => useTranslations(locale)(key))).toEqual(
    Object.values(ui[from]).filter((text) => !text.includes('{')),
  );
});
