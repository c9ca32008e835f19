import { ui } from '@explainer/i18n';
import { describe, expect, test } from 'vitest';
import en from './locales/en.json' with { type: 'json' };
import { type MessageKey, messagesOf } from './messages.ts';

const placeholders = (text = '') =>
  [...text.matchAll(/\{(percent|count|names|time)\b/g)].map(([, name]) => name).sort();

describe.each(Object.keys(ui))('the strings in %s', (locale) => {
  const messages = messagesOf(locale);

  test('have the keys of the English ones, each with the same placeholders', () => {
    expect(Object.keys(messages ?? {})).toEqual(Object.keys(en));
    for (const [key, text] of Object.entries(en)) {
      const own = messages?.[key as MessageKey];
      expect(own?.trim(), key).toBeTruthy();
      expect(placeholders(own), key).toEqual(placeholders(text));
    }
  });

  test('have every plural form of the language, and no other', () => {
    const forms = messages?.['status.uptime'].match(/\b(zero|one|two|few|many|other)(?= \{[^{}]+\})/g);
    expect(forms?.sort()).toEqual(new Intl.PluralRules(locale).resolvedOptions().pluralCategories.sort());
  });

  test('give each status and each live state a name of its own', () => {
    for (const kind of ['state', 'stage', 'severity', 'live']) {
      const names = Object.entries(messages ?? {}).flatMap(([key, text]) =>
        key.startsWith(`status.${kind}.`) ? text : [],
      );
      expect(new Set(names).size, kind).toBe(names.length);
    }
  });
});

test.each([
  ['fr-CA', 'État'],
  ['zh-TW', '服務狀態'],
  ['pt', 'Status'],
  ['eu', undefined],
])('the page’s title in %s is %s', (locale, title) => {
  expect(messagesOf(locale)?.['status.title']).toBe(title);
});
