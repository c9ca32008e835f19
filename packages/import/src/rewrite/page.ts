import type { Cause, Note } from '../notes.ts';
import type { OldPage, OldSite } from '../site.ts';
import type { SourceFolder } from '../source/folder.ts';
import { Draft, type Span } from './draft.ts';
import { spellComment } from './spell.ts';
import type { Syntax } from './tokens.ts';

/** One page on its way from the old tool's syntax to Explainer's. */
export class Page {
  readonly old: OldPage;
  readonly site: OldSite;
  readonly source: SourceFolder;
  readonly draft: Draft;
  readonly from: Syntax;
  readonly to: Syntax;
  readonly notes: Note[] = [];
  /** Set by a rewrite that only MDX can hold. */
  needsMdx = false;

  constructor(old: OldPage, site: OldSite, source: SourceFolder, to: Syntax) {
    this.old = old;
    this.site = site;
    this.source = source;
    this.draft = new Draft(old.body, { file: old.file, line: old.bodyLine });
    this.from = /\.(mdx|mdoc)$/i.test(old.file) ? 'mdx' : site.dialect.markdown;
    this.to = to;
  }

  slice({ start, end }: Span): string {
    return this.draft.text.slice(start, end);
  }

  isBlock({ start, end }: Span): boolean {
    return this.draft.startsLine(start) && !this.draft.after(end).trim();
  }

  note(cause: Cause, offset: number, detail: string): void {
    this.notes.push({ cause, detail: detail.replace(/\s+/g, ' ').slice(0, 160), ...this.draft.originAt(offset) });
  }

  /** Reports what could not be converted, and gives the comment that keeps it in the page. */
  mark(cause: Cause, span: Span, kept = this.slice(span), detail = kept): string {
    this.note(cause, span.start, detail);
    const text = this.isBlock(span) ? kept : kept.replace(/\s*\n\s*/g, ' ').replace(/(?<!\\)\|/g, '\\|');
    return spellComment(`Not imported: ${text}`, this.to);
  }

  /** Replaces a span with text that may have several lines. */
  write(span: Span, text: string): void {
    // In Markdown, a line that starts with a comment is HTML to its end.
    const hidesLine = text.startsWith('<!--') && this.draft.startsLine(span.start) && this.draft.after(span.end).trim();
    if (text)
      this.draft.replace(
        span,
        this.draft.indented(span.start, hidesLine ? `${text}\n` : text) +
          (hidesLine ? this.draft.indentAt(span.start) : ''),
      );
    else this.draft.remove(span);
  }

  /** Puts a comment in the place of a span. */
  setAside(cause: Cause, span: Span, detail?: string): void {
    this.write(span, this.mark(cause, span, undefined, detail));
  }
}
