// JavaScript's operators, for values of which any may be unknown.
import type * as Js from '@babel/types';
import { asText, entryOf, isRecord } from './values.ts';

const MAX_TEXT_LENGTH = 1_000_000;

export const nameOf = (node: Js.Node): string =>
  node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : '';

export function memberOf(object: unknown, key: unknown): unknown {
  if (typeof object === 'string') {
    // A module's `default`, or an image's `src`, is the value itself.
    if (key === 'default' || key === 'src') return object;
    return key === 'length' ? object.length : typeof key === 'number' ? object[key] : undefined;
  }
  return typeof object === 'object' && object
    ? entryOf(object as Record<string, unknown>, String(asText(key)))
    : undefined;
}

/** Sets a record's own entry, or a list's item if that leaves no gap. */
export function setMember(holder: unknown, key: unknown, value: unknown): void {
  const name = asText(key);
  const isItem = Array.isArray(holder) && typeof key === 'number' && key <= holder.length;
  if (name !== undefined && (isItem || isRecord(holder)))
    Object.defineProperty(holder, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Whether `target` is `value` or within it. `seen` is filled with all that was looked at. */
export function reaches(value: unknown, target: unknown, seen: Set<unknown>): boolean {
  for (const inner of seen.add(value)) {
    if (typeof inner === 'object' && inner) for (const member of Object.values(inner)) seen.add(member);
  }
  return seen.has(target);
}

export function joinText(parts: unknown[]): string | undefined {
  const texts = parts.map(asText);
  const length = texts.reduce((sum, text) => sum + (text?.length ?? Number.POSITIVE_INFINITY), 0);
  return length < MAX_TEXT_LENGTH ? texts.join('') : undefined;
}

const ON_NUMBERS: Record<string, (a: number, b: number) => unknown> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** A binary operation. Its right side is worked out only if it counts. */
export function combine(operator: string, left: unknown, findRight: () => unknown): unknown {
  if (operator === '&&') return left && findRight();
  if (operator === '||') return left || findRight();
  if (operator === '??') return left ?? findRight();
  const right = findRight();
  if (/^[!=]==?$/.test(operator)) return (left === right) === operator.startsWith('=');
  if (operator === 'in') return isRecord(right) && Object.hasOwn(right, String(asText(left)));
  if (typeof left === 'number' && typeof right === 'number') return entryOf(ON_NUMBERS, operator)?.(left, right);
  return operator === '+' ? joinText([left, right]) : undefined;
}
