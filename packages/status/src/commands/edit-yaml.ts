import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@explainer/logger';
import { isMap, isNode, isScalar, parseDocument } from 'yaml';

/** One value of the mapping at `path`. A key that is not there yet is put after the key `after`. */
export interface Edit {
  path: readonly number[];
  key: string;
  /** A plain word or a time, which needs no quotes. */
  value: string;
  after: string;
}

const parse = (text: string) => parseDocument(text, { merge: true });

function splice(text: string, { path, key, value, after }: Edit): string {
  const map = parse(text).getIn(path, true);
  if (!isMap(map)) return text;
  const find = (name: string) => map.items.find((pair) => isScalar(pair.key) && pair.key.value === name);
  const rangeOf = (node: unknown) => (isNode(node) && node.range) || [0, 0];
  const own = find(key);
  if (own) {
    const [start, end] = rangeOf(own.value);
    const quote = /^['"]/.exec(text.slice(start, end))?.[0] ?? '';
    const [before, rest] = [text.slice(0, start), text.slice(end)];
    return before.replace(/:$/, ': ') + quote + value + quote + rest.replace(/^#/, ' #');
  }
  const neighbour = find(after);
  const [keyStart] = rangeOf(neighbour?.key);
  const [, valueEnd] = rangeOf(neighbour?.value);
  if (map.flow) return `${text.slice(0, valueEnd)}, ${key}: "${value}"${text.slice(valueEnd)}`;
  const indent = ' '.repeat(keyStart - text.lastIndexOf('\n', keyStart) - 1);
  const lineEnd = `${text}\n`.indexOf('\n', valueEnd - 1);
  return `${text.slice(0, lineEnd)}\n${indent}${key}: ${value}${text.slice(lineEnd)}`;
}

/** Changes one value and no other character. Throws if that cannot be done, as when an anchor shares the value. */
export function editYaml(text: string, edit: Edit, file: string): string {
  const edited = splice(text, edit);
  // Through JSON, so that an alias becomes a value of its own.
  const dataOf = (yaml: string) => JSON.parse(JSON.stringify(parse(yaml).toJS()));
  const expected = dataOf(text);
  edit.path.reduce((inner, index) => inner[index], expected)[edit.key] = edit.value;
  if (parse(edited).errors.length === 0 && isDeepStrictEqual(dataOf(edited), expected)) return edited;
  throw new InputError({
    file,
    message: `"${edit.key}" cannot be changed here without changing something else.`,
    hint: 'Write the value out, in place of a YAML anchor or alias.',
  });
}
