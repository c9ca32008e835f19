import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import type { Site } from '../site.ts';

const SCRIPT = /^(\s*---[ \t]*\r?\n)(.*?^---[ \t]*$)(.*)/ms;
const NOT_MARKUP = /<!--.*?-->|<(style|script)\b.*?<\/\1>/gs;
const OWN_FRAME = /<(!doctype|html|head|body|meta|\w*Layout)[\s>]/i;
const IMPORT = "import ExplainerLayout from '@theme/Layout';";

/**
 * An Astro page that starts with an ordinary element, put inside the site's frame. A page that starts with a
 * component, or is a whole document or a partial, has made its own choice and gives nothing.
 */
export function framedSource(source: string): string | undefined {
  const match = SCRIPT.exec(source);
  const [, opening = '---\n', script = '---', markup = source] = match?.index === 0 ? match : [];
  const elements = markup.replace(NOT_MARKUP, '');
  if (!/^\s*<[a-z]/.test(elements) || OWN_FRAME.test(elements) || /\bconst partial\b/.test(script)) return undefined;
  // The import shares a line with the page's own code, so that errors keep their line numbers.
  const head = opening + IMPORT + (script.startsWith('---') ? `\n${script}` : script);
  const body = markup.replace(/^\r?\n/, '');
  return `${head}\n<ExplainerLayout><div class="single-column prose">${body}</div></ExplainerLayout>`;
}

export function barePagesPlugin(site: Site): Plugin {
  const folder = normalizePath(join(site.appFolder, 'src/pages'));
  return {
    name: 'explainer:bare-pages',
    enforce: 'pre',
    load: {
      filter: { id: new RegExp(`^${RegExp.escape(folder)}/(?!(.*/)?_)[^?]*\\.astro$`) },
      handler: (id) => framedSource(readFileSync(id, 'utf8')),
    },
  };
}
