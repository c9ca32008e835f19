import { InputError } from '@explainer/logger/internal';
import { compileBody } from './markdown/compile.ts';
import type { Draft } from './markdown/document.ts';
import { escapeHtml } from './markdown/html.ts';

/** Markdown that is no page of the site, as HTML that needs no theme. Its links and images stay as written. */
export async function standaloneHtml(body: string, root: string, file: string): Promise<string> {
  const { document } = await compileBody(body, file, { root, isPage: false });
  const urlAt = (index: number) => escapeHtml(document.references[index]?.url ?? '');

  function write(draft: Draft): string {
    if (typeof draft === 'string') return draft;
    switch (draft.kind) {
      case 'url':
        return ` ${draft.attribute}="${urlAt(draft.reference)}"`;
      case 'image':
        return ` src="${urlAt(draft.reference)}"`;
      case 'heading':
        return '>';
      case 'string':
        return '';
      case 'call': {
        const { code, title } = draft.props;
        if (typeof code === 'string') return `<pre dir="ltr" tabindex="0"><code>${escapeHtml(code)}</code></pre>`;
        const heading = title ? `<p><strong>${escapeHtml(String(title))}</strong></p>` : '';
        return `<blockquote>${heading}${draft.parts.map(write).join('')}</blockquote>`;
      }
      case 'script':
        throw new InputError({ file, message: 'This file cannot hold JavaScript.', hint: 'Name it .md.' });
    }
  }
  return document.parts
    .map(write)
    .join('')
    .replace(/<a class="anchor" [^>]*><\/a>/g, '');
}
