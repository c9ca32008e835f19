import { readdirSync, readFileSync } from 'node:fs';
import { closestLanguage } from './languages.ts';
import type en from './locales/en.json';

export type MessageKey = keyof typeof en;
export type Messages = Record<MessageKey, string>;
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

declare module '@explainer/i18n' {
  interface SiteStrings extends Record<MessageKey, true> {}
}

const FOLDER = new URL('./locales/', import.meta.url);

/** The page's strings as ICU messages, if they exist in the locale's language. All but English are model-written. */
export function messagesOf(locale: string): Messages | undefined {
  const languages = readdirSync(FOLDER).map((name) => name.replace(/\.json$/, ''));
  const language = closestLanguage(locale, languages);
  return language ? JSON.parse(readFileSync(new URL(`${language}.json`, FOLDER), 'utf8')) : undefined;
}
