import { posix } from 'node:path';
import { joinText } from './operations.ts';
import { resolvePath } from './paths.ts';
import { asList, asRecord, asText, isRecord } from './values.ts';

/** Helpers that give back their first argument, as far as a reader of the config is concerned. */
const WRAPPER = /^(define[A-Z]\w*|with[A-Z]\w*|freeze)$/;

/** Patterns are matched, and replacements made, only in text as short as a path or a label. */
const MAX_SEARCHED = 300;

/** A pattern, unless it could take long to match. */
export function patternOf({ pattern, flags }: { pattern: string; flags: string }): RegExp | undefined {
  try {
    const mayHang = /\)[*+{]/.test(pattern) || (pattern.match(/[*+{]/g)?.length ?? 0) > 2 || pattern.length > 80;
    return mayHang ? undefined : new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

function replaceIn(text: string, old: unknown, by: unknown, isEvery: boolean): string | undefined {
  if (typeof by !== 'string' || Math.max(text.length, by.length) > MAX_SEARCHED) return undefined;
  if (old instanceof RegExp) return text.replace(old, by);
  return typeof old === 'string' ? text[isEvery ? 'replaceAll' : 'replace'](old, by) : undefined;
}

const numbersIn = (args: unknown[]) => args.filter((arg) => typeof arg === 'number');

function callOnText(name: string, text: string, args: unknown[]): unknown {
  const [first, second] = args;
  if (name === 'slice' || name === 'substring') return text.slice(...numbersIn(args));
  if (name === 'charAt') return text.charAt(Number(asText(first)));
  if (name === 'replace' || name === 'replaceAll') return replaceIn(text, first, second, name === 'replaceAll');
  if (name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase') return text[name]();
  if (typeof first !== 'string') return undefined;
  if (name === 'localeCompare') return text.localeCompare(first, 'en');
  if (name === 'includes' || name === 'startsWith' || name === 'endsWith' || name === 'split') return text[name](first);
  return undefined;
}

/** Nothing, if the order cannot be known. */
function sorted(list: unknown[], compare: unknown, name: 'sort' | 'toSorted'): unknown[] | undefined {
  if (typeof compare !== 'function') return list.every((item) => typeof item === 'string') ? list[name]() : undefined;
  let isKnown = true;
  const result = list[name]((a, b) => {
    const order = compare(a, b);
    isKnown &&= typeof order === 'number';
    return isKnown ? order : 0;
  });
  return isKnown ? result : undefined;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function callOnList(name: string, list: unknown[], args: unknown[]): unknown {
  const [first] = args;
  const each = (item: unknown, index: number): unknown => (typeof first === 'function' ? first(item, index) : item);
  if (name === 'map') return list.map(each);
  if (name === 'flatMap') return list.flatMap(each);
  if (name === 'filter') return list.filter(each);
  if (name === 'find') return list.find(each);
  if (name === 'flat') return list.flat();
  if (name === 'concat') return list.concat(...args);
  if (name === 'includes') return list.includes(first);
  if (name === 'slice') return list.slice(...numbersIn(args));
  if (name === 'forEach') return list.map(each);
  if (name === 'some' || name === 'every') return list[name](each);
  if (name === 'at' || name === 'pop') return name === 'at' ? list.at(Number(asText(first))) : list.pop();
  if (name === 'reverse' || name === 'toReversed') return list[name]();
  if (name === 'sort' || name === 'toSorted') return sorted(list, first, name);
  if (name === 'join') return joinText(list.flatMap((item) => [first ?? ',', item]).slice(1));
  if (name === 'reduce' && typeof first === 'function')
    return list.reduce((sum, item, index) => first(sum, item, index), args[1]);
  return undefined;
}

/** The result of a pure call that configs are often built with, or nothing for any other call. */
export function callBuiltIn(name: string, receiver: unknown, args: unknown[]): unknown {
  const [first] = args;
  if (Array.isArray(receiver)) return callOnList(name, receiver, args);
  if (typeof receiver === 'string') return callOnText(name, receiver, args);
  if (receiver instanceof RegExp && name === 'test')
    return typeof first === 'string' && first.length <= MAX_SEARCHED && first.search(receiver) >= 0;
  if (name === 'useBaseUrl') return typeof first === 'string' ? first.replace(/^(?![a-z]+:|[/#.])/, '/') : first;
  if (name === 'isArray') return Array.isArray(first);
  if (WRAPPER.test(name)) return typeof first === 'function' ? first({}) : first;
  if (name === 'keys' && isRecord(first)) return Object.keys(first);
  if (name === 'values' && isRecord(first)) return Object.values(first);
  if (name === 'entries' && isRecord(first)) return Object.entries(first);
  if (name === 'fromEntries')
    return Object.fromEntries(
      asList(first).filter((pair) => Array.isArray(pair) && typeof pair[0] === 'string') as [string, unknown][],
    );
  if (name === 'assign' || name === 'mergeConfig')
    return Object.fromEntries(args.flatMap((arg) => Object.entries(asRecord(arg))));
  if (args.length === 0 || !args.every((arg) => typeof arg === 'string')) return undefined;
  const [path = '', ending] = args;
  if (name === 'parse') return parseJson(path) ?? { ...posix.parse(path) };
  if (name === 'basename') return posix.basename(path, ending);
  if (name === 'extname' || name === 'dirname') return posix[name](path);
  if (name === 'resolve') return args.reduce(resolvePath);
  return name === 'join' ? posix.join(...args) : undefined;
}
