import { hash } from 'node:crypto';
import { Parser } from 'htmlparser2';
import type { Sources } from './policy.ts';

type Attributes = Record<string, string | undefined>;

export interface PageNeeds {
  /** The hashes of its inline scripts, and the other origins that its tags load code or frames from. */
  sources: Sources;
  /** Attributes that hold code, such as `onclick`. No hash allows them. */
  handlers: string[];
  /** Where a `<meta>` comes before every script, and keeps `charset` within the first bytes. */
  metaOffset: number;
}

/** Any other type is a block of data, which the browser neither runs nor checks. */
const RUNNABLE = /^(|module|importmap|speculationrules|(text|application)\/(x-)?(java|ecma)script)$/i;

/** A script from another origin usually talks to it, too. */
const SCRIPT = ['script-src', 'connect-src'];

/** The address that a tag loads, with the directives that must allow it. */
function loadOf(tag: string, { src, href, data, rel = '', as }: Attributes): [string | undefined, string[]] {
  if (tag === 'script') return [src, SCRIPT];
  if (tag === 'iframe') return [src, ['frame-src']];
  if (tag === 'embed' || tag === 'object') return [src ?? data, ['object-src', 'frame-src']];
  if (tag === 'link' && (/\bmodulepreload\b/i.test(rel) || as === 'script')) return [href, SCRIPT];
  if (tag === 'link' && (/\bstylesheet\b/i.test(rel) || as === 'style')) return [href, ['style-src']];
  return [undefined, []];
}

/** The source that names an address on another host. `//host` takes the page's scheme, as a bare host does. */
function sourceOf(address = ''): string | undefined {
  const [, scheme] = /^\s*(https?:)?\/\//i.exec(address) ?? [];
  const url = URL.parse(scheme ? address : address.replace(/^\s*\/\//, 'https://'));
  if (!url || !/^https?:$/.test(url.protocol) || !/^[\w.-]+(:\d+)?$/.test(url.host)) return undefined;
  return scheme ? url.origin : url.host;
}

/** Browsers hash a script after they have made its line ends `\n`. */
const hashOf = (code: string) => `'sha256-${hash('sha256', code.replace(/\r\n?/g, '\n'), 'base64')}'`;

const holdsCode = ([name, value]: [string, string]) =>
  /^on[a-z]{3,}$/.test(name) || (name === 'href' && /^\s*javascript:/i.test(value));

/** What a Content-Security-Policy must allow for a built page to work. */
export function needsOf(html: string): PageNeeds {
  const needs: PageNeeds = { sources: {}, handlers: [], metaOffset: 0 };
  const allow = (directive: string, source: string) => {
    needs.sources[directive] = [...(needs.sources[directive] ?? []), source];
  };
  let code: string | undefined;
  let isAtStart = true;

  const parser = new Parser({
    onprocessinginstruction() {
      if (isAtStart) needs.metaOffset = parser.endIndex + 1;
    },
    onopentag(tag, attributes) {
      isAtStart &&= tag === 'html' || tag === 'head' || (tag === 'meta' && 'charset' in attributes);
      if (isAtStart) needs.metaOffset = parser.endIndex + 1;
      for (const entry of Object.entries(attributes)) if (holdsCode(entry)) needs.handlers.push(entry[0]);
      if (tag === 'script' && !('src' in attributes) && RUNNABLE.test(attributes.type?.trim() ?? '')) code = '';
      const [address, directives] = loadOf(tag, attributes);
      const source = address && sourceOf(address);
      if (source) for (const directive of directives) allow(directive, source);
    },
    ontext(text) {
      if (code !== undefined) code += text;
    },
    onclosetag() {
      if (code) allow('script-src', hashOf(code));
      code = undefined;
    },
  });
  parser.end(html);
  return needs;
}
