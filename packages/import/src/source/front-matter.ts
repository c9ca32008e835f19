import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';
import { asRecord, type Data, isRecord } from './values.ts';

/** A top-level key with the lines that belong to it, or a comment. */
export interface Entry {
  key?: string;
  text: string;
  line: number;
}

export interface FrontMatter {
  entries: Entry[];
  data: Data;
  /** The entries that could not be read, and are now comments. */
  faults: Entry[];
}

const BLOCK = /^(\s*(---|\+\+\+)[ \t]*\n)((?:.*\n)*?)\2[ \t]*(?:\n|$)/;
const USUAL_KEY = '(?:id|original_id|title|slug|description|sidebar_\\w+|authors?|author[A-Z_]\\w+|tags|date|image): ';
const RESPELLED_BLOCK = new RegExp(
  `^(\\s*(- - -|\\* \\* \\*)\\n+)(?:## )?(${USUAL_KEY}.*\\n(?:.+\\n)*?)(?:\\n?(?:\\2|-{3,})(?:\\n|$)|(?=\\n))`,
);
const JOINED_KEY = new RegExp(`(?<=\\S) (?=${USUAL_KEY})`, 'g');
const KEY = /^["']?([^\s#"'-][^:"'\n]*?)["']?[ \t]*:/;

/** A number whose digits would change, such as `1.10`, stays text. */
function tryParse(yaml: string): unknown {
  try {
    const quoted = yaml.replace(/^((?:id|title|slug|sidebar_label): +)(\d[\d.]*) *$/gm, '$1"$2"');
    return parse(quoted, { logLevel: 'error', merge: true }) ?? {};
  } catch {
    return undefined;
  }
}

const toYaml = (key: string, value: unknown) => stringify({ [key]: value }, { lineWidth: 0 });

export const asComment = (text: string): string => text.replace(/^(?=.)/gm, '# ');

function splitEntries(yaml: string, firstLine: number): Entry[] {
  const entries: Entry[] = [];
  for (const [index, text] of (yaml.match(/.*\n/g) ?? []).entries()) {
    const key = KEY.exec(text)?.[1];
    const last = entries.at(-1);
    if (key || !last || (text.startsWith('#') && !/:\s*$/.test(last.text)))
      entries.push({ key, text, line: firstLine + index });
    else last.text += text;
  }
  return entries;
}

/** Translators drop quotes and spaces. A value that is plain text is quoted; anything else becomes a comment. */
function mend(entries: Entry[]): FrontMatter {
  const front: FrontMatter = { entries: [], data: {}, faults: [] };
  for (const entry of entries) {
    const { key } = entry;
    const value = entry.text.replace(KEY, '').trim();
    const isText = key && !/^[[{]|^.*\n\s*(- |[\w-]+:)/.test(value);
    const quoted = isText ? toYaml(key, value.replace(/^(["'])(.*)\1$/s, '$2').replace(/\s*\n\s*/g, ' ')) : undefined;
    const text = [entry.text, quoted].find((yaml) => yaml !== undefined && isRecord(tryParse(yaml)));
    if (text === undefined || (key && Object.hasOwn(front.data, key))) {
      front.faults.push(entry);
      front.entries.push({ text: asComment(entry.text), line: entry.line });
    } else {
      front.entries.push({ ...entry, text });
      front.data = { ...front.data, ...asRecord(tryParse(text)) };
    }
  }
  return front;
}

/** A tool that takes front matter for Markdown respells its rules, and joins its lines as those of a paragraph. */
function findBlock(text: string): (string | undefined)[] {
  const [block, opening, fence, written = ''] = RESPELLED_BLOCK.exec(text) ?? BLOCK.exec(text) ?? [];
  const isJoined = (line: string) => fence !== '---' || /^id: \S+ \w+: /.test(line);
  const split = written.replace(/^.+$/gm, (line) => (isJoined(line) ? line.replace(JOINED_KEY, '\n') : line));
  return [block, opening, fence, split];
}

/** Splits a page. It never fails: what is not valid YAML is mended or set aside. */
export function readFrontMatter(text: string): { front: FrontMatter; body: string; bodyLine: number } {
  const [block, opening = '', fence, written = ''] = findBlock(text);
  if (!block || !/[:=：]|^\s*(#.*\s*)*$/.test(written)) {
    // A rule on the first line would be read as the start of front matter.
    return {
      front: { entries: [], data: {}, faults: [] },
      body: text.replace(/^(\s*)---(?=[ \t]*\n)/, '$1***'),
      bodyLine: 1,
    };
  }
  const yaml =
    fence === '+++' ? written.replace(/^([\w-]+) *= */gm, '$1: ') : written.replace(/^([a-z_]+)： */gm, '$1: ');
  const data = tryParse(yaml);
  const isBlockStyle = !/^\s*\{|^\n*[ \t]+[^\s#]/.test(yaml);
  const entries = splitEntries(isBlockStyle || !isRecord(data) ? yaml : stringify(data), opening.split('\n').length);
  return {
    front: isRecord(data) ? { entries, data, faults: [] } : mend(entries),
    body: text.slice(block.length),
    bodyLine: block.split('\n').length,
  };
}

/** The front matter with `fields` set or taken out. Every other line stays as it was. */
export function writeFrontMatter({ entries, data }: FrontMatter, fields: Data): string {
  const write = (key: string) => (fields[key] === undefined ? '' : toYaml(key, fields[key]));
  const isChanged = (key: string) => Object.hasOwn(fields, key) && !isDeepStrictEqual(fields[key], data[key]);
  const kept = entries.map(({ key, text }) => (key && isChanged(key) ? write(key) : text));
  const added = Object.keys(fields).filter((key) => !entries.some((entry) => entry.key === key));
  const lines = added.map(write).join('');
  const yaml = lines ? kept.join('').replace(/(?<=^|\n)\n+$/, '') + lines : kept.join('');
  return yaml.trim() ? `---\n${yaml}---\n` : '';
}
