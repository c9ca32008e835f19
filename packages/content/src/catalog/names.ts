export const MARKDOWN_FILE = /\.mdx?$/i;

/** Dates (`2021-11-notes`) and versions (`7.0-notes`) only look like they have a prefix. */
export function splitNumberPrefix(name: string): { name: string; order?: number } {
  const [, digits, rest] = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*(?!x$)([^-_.\s].*)$/.exec(name) ?? [];
  return rest ? { name: rest, order: Number(digits) } : { name };
}

/** The language-neutral name of a file in a locale folder. */
export interface PageName {
  id: string;
  isIndex: boolean;
  order?: number;
  /** The date in a post's file name. */
  date?: string;
}

/** macOS and Linux can save one name in two Unicode forms, so ids use the composed one. */
function segmentsOf(path: string): { segments: string[]; isIndex: boolean } {
  const segments = path.normalize().replace(MARKDOWN_FILE, '').split('/');
  const isIndex = splitNumberPrefix(segments.at(-1) ?? '').name === 'index';
  return { segments: isIndex ? segments.slice(0, -1) : segments, isIndex };
}

export function pageName(path: string): PageName {
  const { segments, isIndex } = segmentsOf(path);
  const parts = segments.map(splitNumberPrefix);
  return { id: parts.map(({ name }) => name).join('/'), isIndex, order: parts.at(-1)?.order };
}

export function postName(path: string): PageName {
  const { segments, isIndex } = segmentsOf(path);
  const id = segments.join('/');
  const [, folder = '', year, month, day, name] = /^(.*\/)??(\d{4})[-/](\d\d?)[-/](\d\d?)[-/_](.+)$/.exec(id) ?? [];
  return name ? { id: folder + name, isIndex, date: `${year}-${month}-${day}` } : { id, isIndex };
}

const SIGN_NAMES: Record<string, string> = { '#': '-sharp-', '%': '-percent-' };

/**
 * A name as one segment of a URL. Capitals, accents and dots stay. Spaces become hyphens, and signs that a
 * URL, a file system or a host would choke on are spelled out, so that different names stay different.
 */
export function toSegment(name: string): string {
  const segment = name
    .normalize()
    .trim()
    .replace(/\s+/g, '-')
    .replace(/^\.|\.$/g, (_, at) => (at ? '-dot' : 'dot-'))
    .replace(/[#%?/\\:*"<>|\p{Cc}]/gu, (sign) => SIGN_NAMES[sign] ?? `~${sign.charCodeAt(0).toString(16)}`);
  return /[#%]/.test(name) ? segment.replace(/-+/g, '-').replace(/^-|-$/g, '') : segment;
}

export const toSlug = (path: string): string =>
  path
    .split('/')
    .filter((name) => name.trim())
    .map(toSegment)
    .join('/');

export const parentOf = (id: string): string => id.slice(0, Math.max(id.lastIndexOf('/'), 0));

/** `getting-started` gives `Getting started`. */
export function humanize(id: string): string {
  const name = id.slice(id.lastIndexOf('/') + 1).replace(/(?<=\p{L})[-_]+|[-_]+(?=\p{L})/gu, ' ');
  return name.replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

/** Natural order (`page-2` before `page-10`) that is the same on every machine. */
export const compareNames = new Intl.Collator('en', { numeric: true }).compare;
