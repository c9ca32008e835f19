import { posix } from 'node:path';
import { resolvePath } from './paths.ts';
import { asList, asRecord, isRecord } from './values.ts';

/** Helpers that give back their first argument, as far as a reader of the config is concerned. */
const WRAPPER = /^(define[A-Z]\w*|with[A-Z]\w*|useBaseUrl|freeze)$/;

function callOnText(name: string, text: string, [first, second]: unknown[]): unknown {
  if (name === 'trim' || name === 'toLowerCase' || name === 'toUpperCase') return text[name]();
  if (typeof first !== 'string') return undefined;
  if (name === 'includes' || name === 'startsWith' || name === 'endsWith' || name === 'split') return text[name](first);
  return name === 'replace' && typeof second === 'string' ? text.replace(first, () => second) : undefined;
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
  if (name === 'slice') return list.slice(...args.filter((arg) => typeof arg === 'number'));
  return undefined;
}

/** The result of a pure call that configs are often built with, or nothing for any other call. */
export function callBuiltIn(name: string, receiver: unknown, args: unknown[]): unknown {
  const [first] = args;
  if (Array.isArray(receiver)) return callOnList(name, receiver, args);
  if (typeof receiver === 'string') return callOnText(name, receiver, args);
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
  if (name === 'resolve') return args.reduce(resolvePath);
  return name === 'join' ? posix.join(...args) : undefined;
}
