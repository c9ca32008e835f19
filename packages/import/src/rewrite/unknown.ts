// A component that Explainer does not have still shows its words: those between its tags, and those in its props.
import { asText, type Data, isRecord } from '../source/values.ts';
import type { Usage } from './dialect.ts';
import { escapeText, spellUrl } from './spell.ts';

const HEADS = ['title', 'label', 'heading', 'header', 'question', 'summary', 'name', 'text', 'caption', 'alt'];
const BODIES = ['description', 'desc', 'details', 'subtitle', 'tagline', 'message', 'content', 'answer', 'body'];
const ADDRESSES = ['href', 'link', 'url', 'to'];
const MAX_LIST_DEPTH = 6;

const textsAt = (data: Data, keys: readonly string[]) =>
  keys.flatMap((key) => (typeof data[key] === 'string' && data[key].trim()) || []);

function lineOf(data: Data, heads = HEADS): string {
  const [head = '', ...rest] = textsAt(data, [...heads, ...BODIES]).map(escapeText);
  const [address] = textsAt(data, ADDRESSES).filter((url) => /^(https?:|\.{0,2}\/)/.test(url));
  return [address ? `[${head || escapeText(address)}](${spellUrl(address)})` : head, ...rest]
    .filter(Boolean)
    .join(': ');
}

/** Lists of records, such as a quiz's questions and their answers, as nested items. */
function itemsOf(data: Data, depth = 0): string[] {
  const records = depth < MAX_LIST_DEPTH ? Object.values(data).filter(Array.isArray).flat().filter(isRecord) : [];
  return records.flatMap((record) => {
    const line = lineOf(record);
    const inner = itemsOf(record, depth + 1);
    return line ? [`- ${line}`, ...inner.map((item) => `  ${item}`)] : inner;
  });
}

/** The words in a component's props, as Markdown. */
export function wordsOf({ props, inner, isBlock }: Usage): string {
  // Beside no other text, `name` is more often an icon's or a file's than something to read.
  const line = lineOf(
    props,
    inner.trim() ? HEADS : HEADS.filter((key) => key !== 'name' || /\s/.test(asText(props.name) ?? '')),
  );
  const items = isBlock ? itemsOf(props).join('\n') : '';
  return [line && isBlock && inner.trim() ? `**${line}**` : line, items].filter(Boolean).join('\n\n');
}
