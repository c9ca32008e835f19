import { ui } from '@explainer/i18n';
import { compileMessage } from '@explainer/i18n/internal';
import { expect, test } from 'vitest';
import { createMatcher } from './find-strings.ts';

function keysOf(text: string, messages: Record<string, string>, tag = 'en'): string[] {
  const origins = Object.entries(messages).map(([key, message]) => ({
    key,
    message: compileMessage(message, tag),
    file: 'ui.json',
    fellBack: false,
  }));
  return createMatcher(origins)(text).map(({ key }) => key);
}

test.each([
  ['Edit this page', ['page.edit']],
  ['1,204 articles', ['blog.postCount']],
  ['Page 2 of 10', ['blog.pageOf']],
  ['No results for “a (b)”', ['search.empty']],
  ['Some articles', []],
])('the text "%s" comes from %j', (text, keys) => {
  expect(keysOf(text, ui.en)).toEqual(keys);
});

test('a count is recognised in any plural form and any digits', () => {
  expect(keysOf('٣ مقالات', { count: '{n, plural, few {# مقالات} other {# مقالة}}' }, 'ar')).toEqual(['count']);
});

test('two keys with one text are both named, and markup is not part of a text', () => {
  expect(keysOf('Read this', { a: 'Read <em>this</em>', b: 'Read this', c: 'Read {what}' })).toEqual(['a', 'b']);
});

test('a message of placeholders alone claims no text', () => {
  expect(keysOf('Any: text', { pair: '{name}: {value}' })).toEqual([]);
});
