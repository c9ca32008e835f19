import { expect, test } from 'vitest';
import { useTranslations } from '../translations.ts';
import { ui } from '../ui.ts';
import { compileMessage, placeholdersOf } from './compile.ts';
import { formatMessage, type MessageValues } from './format.ts';
import { buildTable, type StringSource } from './table.ts';

/** Through JSON, as a compiled message reaches a browser. */
const say = (text: string, values?: MessageValues, locale = 'en') =>
  formatMessage(JSON.parse(JSON.stringify(compileMessage(text, locale))), values);

test.each([
  { locale: 'ru', forms: 'many one few few many many one many' },
  { locale: 'pl', forms: 'many one few few many many many many' },
  { locale: 'ar', forms: 'zero one two few few many many other' },
  { locale: 'ja', forms: 'other other other other other other other other' },
  { locale: 'fr', forms: 'one one other other other other other other' },
])('counts in $locale take the right plural form', ({ locale, forms }) => {
  const message = '{n, plural, zero {zero} one {one} two {two} few {few} many {many} other {other}}';
  expect([0, 1, 2, 3, 5, 11, 21, 100].map((n) => say(message, { n }, locale)).join(' ')).toBe(forms);
});

test.each<[string, MessageValues, string]>([
  ['{n, plural, =0 {None} one {# post} other {# posts}}', { n: 0 }, 'None'],
  ['{n, plural, one {# post} other {# posts}}', { n: 1200 }, '1,200 posts'],
  ['{n, plural, offset:1 one {You and # other} other {You and # others}}', { n: 2 }, 'You and 1 other'],
  ['{n, selectordinal, one {#st} two {#nd} other {#th}}', { n: 22 }, '22nd'],
  ['{kind, select, post {A post} other {A page}}', { kind: 'constructor' }, 'A page'],
  ['{share, number, percent}', { share: 0.25 }, '25%'],
  ["L'article d'{name}", { name: 'Ana' }, "L'article d'Ana"],
  ["No page for '{query}'", { query: 'x' }, "No page for 'x'"],
  ["A plain '{' brace", {}, 'A plain { brace'],
  ['<b>{a}</b> & "$1" #', { a: "$& $' </script> {b}", b: 'no' }, `<b>$& $' </script> {b}</b> & "$1" #`],
  ['Hello {name} {constructor}', {}, 'Hello {name} {constructor}'],
])('%s with %j gives %s', (text, values, said) => expect(say(text, values)).toBe(said));

test('a broken message is refused when it is compiled', () => {
  expect(() => compileMessage('{n, plural, one {x}}', 'en')).toThrow('MISSING_OTHER_CLAUSE');
});

test('placeholders are found at any depth', () => {
  expect(placeholdersOf(compileMessage('{n, plural, other {{who} has #}} {at}', 'en'))).toEqual(['at', 'n', 'who']);
});

test('a missing or empty string comes from the next language of the chain', () => {
  const strings = { 'fr-CA': { a: 'ca', b: '', c: ' ' }, fr: { a: 'fr', b: 'fr' }, en: { b: 'en', c: 'en', d: 'en' } };
  expect({ ...buildTable(['fr-CA', 'en'], [strings]) }).toEqual({ a: 'ca', b: 'fr', c: 'en', d: 'en' });
});

test('a site’s wording for one region does not replace the built-in wording of another', () => {
  const sources: StringSource[] = [
    { 'en-GB': { a: 'Colour', own: 'Ours' }, 'ja-JP': { a: '色' } },
    { en: { a: 'Color' }, ja: { a: 'カラー' } },
  ];
  expect({ ...buildTable(['en'], sources) }).toEqual({ a: 'Color', own: 'Ours' });
  expect(['en-GB', 'ja'].map((tag) => buildTable([tag], sources).a)).toEqual(['Colour', '色']);
});

test('a string from a fallback language counts in that language', () => {
  const table = buildTable(['ja', 'en'], [{ en: { posts: '{n, plural, one {# post} other {# posts}}' } }]);
  expect(formatMessage(table.posts ?? '', { n: 1 })).toBe('1 post');
});

test.each([
  ['fr-CA', ui.fr],
  ['zh-TW', ui['zh-Hant']],
  ['pt-AO', ui['pt-PT']],
  ['no', ui.nb],
  ['sw', ui.en],
  ['not a tag', ui.en],
])('useTranslations("%s") finds the nearest built-in strings', (locale, strings) => {
  const t = useTranslations(locale);
  expect([t('notFound.title'), t('locale.choose')]).toEqual([strings['notFound.title'], strings['locale.choose']]);
});
