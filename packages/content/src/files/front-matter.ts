import { InputError } from '@explainer/logger/internal';
import { z } from 'zod';
import { parseDate } from './dates.ts';
import { lineAt } from './text.ts';
import { looseBoolean, looseList, looseNumber, looseText } from './values.ts';
import { type Parsed, parseYaml } from './yaml.ts';

const optionalText = looseText.transform((text) => text || undefined).optional();

export const writtenDate = looseText.transform((text, context) => {
  const date = parseDate(text);
  if (typeof date !== 'string') return date;
  context.addIssue({ code: 'custom', message: date });
  return z.NEVER;
});

const urlPath = looseText.refine(
  (path) => !path.split(/[/\\]/).some((segment) => /^\.+$/.test(segment)) && !/^\w+:\/\//.test(path),
  'It must be a plain path, without "." or ".." and without a host.',
);

const oldPath = urlPath.refine((path) => !/[?#]/.test(path), 'It must have no "?" or "#": a redirect keeps both.');

export const authorSchema = z
  .looseObject({
    key: looseText,
    name: looseText,
    title: looseText,
    description: looseText,
    url: looseText,
    image_url: looseText,
    socials: z.record(z.string(), looseText),
  })
  .partial();

const authors = looseList(z.union([looseText, authorSchema]), /,\s*/).optional();

/** Keys that are not named here are kept, for plugins. */
export const pageSchema = z.looseObject({
  title: optionalText,
  description: optionalText,
  label: optionalText,
  icon: optionalText,
  order: looseNumber.optional(),
  slug: urlPath.transform((slug) => slug || undefined).optional(),
  draft: looseBoolean.optional(),
  unlisted: looseBoolean.optional(),
  redirectFrom: looseList(oldPath).optional(),
});

export const postSchema = pageSchema.extend({
  date: writtenDate.optional(),
  tags: looseList(looseText, /[,、，،]/).optional(),
  cover: optionalText,
  author: authors,
  authors,
});

export type FrontMatter = z.output<typeof pageSchema>;
export type PostFrontMatter = z.output<typeof postSchema>;
export type AuthorEntry = z.output<typeof authorSchema>;

const OPENING = /^\s*---[ \t]*\n/;
const CLOSING = /^---[ \t]*$/m;

/** Splits a file. The body keeps an empty line for each line of front matter, so its line numbers are the file's. */
export function splitFrontMatter<T>(text: string, file: string, schema: z.ZodType<T>): Parsed<T> & { body: string } {
  const parse = (yaml: string, line: number) =>
    parseYaml(
      yaml,
      file,
      z.preprocess((data) => data ?? {}, schema),
      line,
    );
  if (/^\s*\+\+\+[ \t]*\n/.test(text)) {
    throw new InputError({
      file,
      line: 1,
      message: 'The front matter is TOML.',
      hint: 'Write it as YAML, between --- lines.',
    });
  }
  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) return { ...parse('', 1), body: text };

  const line = lineAt(text, start);
  const closing = CLOSING.exec(text.slice(start));
  if (!closing) {
    const hint = 'End it with a line that holds only ---.';
    throw new InputError({ file, line: line - 1, message: 'The front matter is never closed.', hint });
  }
  const end = start + closing.index + closing[0].length;
  const body = '\n'.repeat(lineAt(text, end) - 1) + text.slice(end);
  return { ...parse(text.slice(start, start + closing.index), line), body };
}
