import { posix } from 'node:path';
import { CAUSES, type Cause, type Note } from './notes.ts';
import { spellCode, spellFence } from './rewrite/spell.ts';

export interface Counts {
  locale: string;
  docs: number;
  blog: number;
  website: number;
}

export interface ImportResult {
  tool: string;
  /** The old site's folder. */
  folder: string;
  project: string;
  /** The default locale comes first. */
  counts: Counts[];
  /** Images and other files. */
  copied: number;
  /** With their files named from the folder that was given. */
  notes: Note[];
  /** The source of a config that behaves as the old site did. */
  config: string;
  /** From the new site's root. */
  reportFile: string;
}

/** Each note once, in the order of files and lines. */
export function tidyNotes(notes: readonly Note[], folder: string): Note[] {
  const named = notes.map((note) => ({ ...note, file: posix.relative(folder, note.file) || '.' }));
  const distinct = new Map(
    named.map((note) => [[note.cause, note.file, note.line, note.detail, note.target?.file].join(), note]),
  );
  return [...distinct.values()].sort((a, b) =>
    a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1,
  );
}

export function groupNotes(notes: readonly Note[]): { title: string; advice: string; notes: Note[] }[] {
  const byCause = Map.groupBy(notes, ({ cause }) => cause);
  return Object.entries(CAUSES).flatMap(([cause, [title, advice]]) => {
    const own = byCause.get(cause as Cause);
    return own ? [{ title, advice, notes: own }] : [];
  });
}

export const placeOf = ({ file, line }: { file: string; line?: number }): string => (line ? `${file}:${line}` : file);

/** The whole report, as Markdown. */
export function formatReport({ tool, project, notes, config }: ImportResult): string {
  const sections = groupNotes(notes).map(({ title, advice, notes: own }) => {
    const lines = own.map(
      (note) => `- ${placeOf(note)}: ${spellCode(note.detail)}${note.target ? `, now in ${placeOf(note.target)}` : ''}`,
    );
    return `## ${title} (${own.length})\n\n${advice}\n\n${lines.join('\n')}`;
  });
  const lead =
    notes.length > 0
      ? 'What could not be converted is listed by its old file and line. In a page, a comment that starts with "Not imported" marks it.'
      : 'Everything was converted.';
  const parts = [
    `# The import of ${project} from ${tool}`,
    lead,
    '## The config that matches the old site',
    spellFence(config, 'ts'),
    ...sections,
  ];
  return `${parts.join('\n\n')}\n`;
}
