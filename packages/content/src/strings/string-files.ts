import { join } from 'node:path';
import type { Config } from '@explainer/config/internal';
import { compileMessage, type Locale, type StringSource } from '@explainer/i18n/internal';
import { InputError, type Problem } from '@explainer/logger/internal';
import { z } from 'zod';
import { LocaleFolders } from '../catalog/locales.ts';
import { collecting } from '../files/faults.ts';
import { parseJson } from '../files/json.ts';
import { readText } from '../files/text.ts';
import { isFile, listFolders } from '../files/walk.ts';

export const STRINGS_FOLDER = 'i18n';

/** Chrome i18n JSON. */
export type StringFile = Record<string, { message: string; description?: string }>;

const entrySchema = z.preprocess(
  (value) => (typeof value === 'string' ? { message: value } : value),
  z.looseObject({ message: z.string(), description: z.string().optional() }),
);

/** Reads Chrome i18n JSON, or flat `{ "key": "text" }`. A file that does not exist has no strings. */
export function readStringFile(root: string, file: string): StringFile {
  if (!isFile(join(root, file))) return {};
  return parseJson(readText(root, file), file, z.record(z.string(), entrySchema)).data;
}

function messageFault(message: string): string | undefined {
  try {
    compileMessage(message, 'en');
    return undefined;
  } catch (error) {
    return (error as Error).message.toLowerCase().replaceAll('_', ' ');
  }
}

/** The messages of a string file, by key. Throws if any is not valid ICU. */
export function readMessages(root: string, file: string): Record<string, string> {
  const messages = Object.entries(readStringFile(root, file)).map(([key, { message }]) => [key, message] as const);
  const problems = messages.flatMap(([key, message]) => {
    const fault = messageFault(message);
    if (!fault) return [];
    const line = parseJson(readText(root, file), file, z.unknown()).lineOf([key, 'message']);
    const hint = `Close each { with a }, give a plural an "other" case, and write a plain brace as '{'.`;
    return [{ file, line, message: `The message "${key}" is not valid ICU: ${fault}.`, hint }];
  });
  if (problems.length > 0) throw new InputError(problems);
  return Object.fromEntries(messages);
}

export interface SiteStrings {
  /** The folders of `i18n/`. */
  locales: Locale[];
  messages: StringSource;
}

export function readSiteStrings(root: string, config: Config, problems: Problem[]): SiteStrings {
  const folders = new LocaleFolders(config);
  const locales = listFolders(root, STRINGS_FOLDER).flatMap(
    (name) => collecting(problems, () => folders.read(`${STRINGS_FOLDER}/${name}`)) ?? [],
  );
  const messagesOf = ({ segment }: Locale) =>
    collecting(problems, () => readMessages(root, `${STRINGS_FOLDER}/${segment}/ui.json`));
  return { locales, messages: Object.fromEntries(locales.map((locale) => [locale.tag, messagesOf(locale) ?? {}])) };
}
