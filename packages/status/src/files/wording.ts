import type { Config } from '@explainer/config';
import type { Problem } from '@explainer/logger';
import { escapeHtml, textOf } from '../html.ts';
import type { Wording } from '../model.ts';
import { expandLinks } from './addresses.ts';
import type { Document } from './documents.ts';
import { type Heading, type Lifetime, parseHeading } from './times.ts';

/** Cuts before each `<h2>` that is inside nothing else. The first piece is what comes before them all. */
function cutAtHeadings(html: string): string[] {
  const cuts = [0];
  let depth = 0;
  for (const { 1: closing, 2: name, index } of html.matchAll(/<(\/?)(h2|blockquote|details|div|section|[ou]l)\b/g)) {
    if (name !== 'h2') depth += closing ? -1 : 1;
    else if (!closing && depth === 0) cuts.push(index);
  }
  return cuts.map((cut, index) => html.slice(cut, cuts[index + 1]));
}

function problemOf({ written, kind }: NonNullable<Heading['fault']>, { file, body }: Document): Problem {
  const lines = body.normalize('NFKC').split('\n');
  const line = lines.findIndex((text) => /^\s*#/.test(text) && text.includes(written)) + 1 || undefined;
  const hint = 'Write the heading as "## Update - 2026-03-04 12:30 UTC", or with an offset such as +01:00.';
  if (kind === 'unreadable') return { file, line, hint, message: `The time "${written}" cannot be read.` };
  const message = `"${written}" could be on more than one day, so it is shown as written.`;
  return { file, line, hint, message, severity: 'warning' };
}

export function readWording(document: Document, lifetime: Lifetime, config: Config, problems: Problem[]): Wording {
  const { lang, fields } = document;
  // The page prints the title itself.
  const body = document.html.replace(/^\s*<h1\b.*?<\/h1>/s, '');
  const [intro = '', ...pieces] = cutAtHeadings(expandLinks(body, config.urls));
  const sections = pieces.map((piece) => {
    const [heading = '', ...rest] = piece.split('</h2>');
    const { label, time, fault } = parseHeading(textOf(heading).trim(), lifetime);
    if (fault) problems.push(problemOf(fault, document));
    return { label, time, lang, html: rest.join('</h2>').trim() };
  });
  const description = fields.text('description');
  const lead = description ? `<p>${escapeHtml(description)}</p>` : '';
  return { lang, title: fields.text('title') ?? '', intro: lead + intro.trim(), sections };
}
