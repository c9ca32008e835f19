// Conversions that several tools' components share.
import { asList, asText, type Data, entryOf } from '../source/values.ts';
import type { Replacement, Rule, Usage } from './dialect.ts';
import { convertInfo } from './fences.ts';
import { escapeText, spellCode, spellFence, spellTitle, spellUrl } from './spell.ts';

/** The components that a page may use without an import. */
export const BUILT_IN =
  'Badge Callout Card CardGroup CodeGroup DocCardList FileTree Icon Preview Step Steps Tab Tabs'.split(' ');

export const unwrap: Rule = () => ({ open: '', close: '' });

/** For what the theme shows by itself, such as a page's outline. */
export const drop: Rule = ({ take, props }) => {
  take(...Object.keys(props));
  return { whole: '' };
};

/** A component with another name. `props` gives the old names of each new prop. */
export const renamed =
  (name: string, props: Record<string, string[]> = {}): Rule =>
  ({ take }) => ({
    name,
    props: Object.fromEntries(Object.entries(props).map(([key, names]) => [key, asText(take(...names))])),
  });

export const link: Rule = ({ take, inner }) => {
  const href = asText(take('href', 'to'));
  const isPhrase = inner.trim() && !/[\n<{[\]]/.test(inner.trim());
  if (!href) return undefined;
  return isPhrase ? { whole: `[${inner.trim()}](${spellUrl(href)})` } : { name: 'a', props: { href } };
};

export function imageOf({ take }: Usage, src: unknown): Replacement | undefined {
  if (typeof src !== 'string') return undefined;
  const props: Data = {
    src,
    alt: asText(take('alt')) ?? '',
    width: asText(take('width')),
    height: asText(take('height')),
  };
  if (props.width || props.height) return { name: 'img', props };
  return { whole: `![${escapeText(String(props.alt))}](${spellUrl(src)})` };
}

export const image: Rule = (usage) => imageOf(usage, usage.take('src', 'img'));

/** A fence, or a code span where no block can stand. */
export const code: Rule = ({ take, content, isBlock }) => {
  const text = asText(take('code', 'children')) ?? content();
  if (!text.trim()) return undefined;
  const lang = asText(take('lang', 'language', 'className'))?.replace('language-', '') ?? 'text';
  const title = asText(take('title'));
  const marks = ['mark', 'ins', 'del'].flatMap((name) =>
    asList(take(name)).map((mark) => `${name}=${typeof mark === 'number' ? `{${mark}}` : JSON.stringify(mark)}`),
  );
  const options = [
    title && spellTitle(title),
    ...marks,
    take('meta', 'metastring'),
    take('showLineNumbers') && 'showLineNumbers',
  ];
  const lines = text.replace(/^\n+/, '').split('\n');
  const info = convertInfo({ hasTextMarkers: true }, [lang, ...options].filter(Boolean).join(' '), lines);
  return { whole: isBlock ? spellFence(text, info) : spellCode(text) };
};

const ICONS: Record<string, string> = {
  'add-document': 'file-plus',
  'approve-check': 'check',
  'approve-check-circle': 'circle-check',
  bars: 'menu',
  close: 'x',
  comment: 'message-square',
  'comment-alt': 'message-circle',
  document: 'file-text',
  'down-arrow': 'arrow-down',
  email: 'mail',
  error: 'octagon-alert',
  external: 'external-link',
  information: 'info',
  'left-arrow': 'arrow-left',
  'list-format': 'list',
  magnifier: 'search',
  'open-book': 'book-open',
  'right-arrow': 'arrow-right',
  setting: 'settings',
  starlight: 'sparkles',
  translate: 'languages',
  'up-arrow': 'arrow-up',
  warning: 'triangle-alert',
};

/** The Lucide name for one of Starlight's icons. Most are called the same. */
export function iconOf(value: unknown): string | undefined {
  const name = asText(value)?.replace(/^seti:/, '');
  return name && (entryOf(ICONS, name) ?? name);
}
