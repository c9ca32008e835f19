import { expect, test } from 'vitest';
import { createLocale, languageName } from './locale.ts';

test.each(['zh-CN', 'zh-cn', 'zh_CN'])('the folder %s keeps its spelling, and its tag is zh-CN', (segment) => {
  expect(createLocale(segment)).toMatchObject({ segment, tag: 'zh-CN' });
});

test.each([
  ['ar', 'rtl'],
  ['fa', 'rtl'],
  ['iw', 'rtl'],
  ['ckb', 'rtl'],
  ['pa-Arab', 'rtl'],
  ['pa', 'ltr'],
  ['ja', 'ltr'],
])('%s is written %s', (segment, direction) => {
  expect(createLocale(segment)?.direction).toBe(direction);
});

test.each([
  ['fr', 'Français'],
  ['ja', '日本語'],
  ['pt-br', 'Português (Brasil)'],
  ['zh-cn', '简体中文'],
  ['zh-TW', '繁體中文'],
  ['ka', 'ქართული'],
])('%s calls itself %s', (tag, name) => expect(languageName(tag)).toBe(name));

test.each(['', 'fr fr', 'en-', '1.0'])('"%s" is no locale', (name) => expect(createLocale(name)).toBeUndefined());
