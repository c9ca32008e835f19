import { stringify } from 'yaml';
import { isoTime } from '../files/times.ts';
import type { Severity } from '../model.ts';
import { editYaml } from './edit-yaml.ts';

/** The page shows these labels in each reader's language. */
type Label = 'Investigating' | 'Update' | 'Resolved';

function update(label: Label, now: number, text?: string): string {
  const heading = `## ${label} - ${isoTime(now).replace('T', ' ').replace('Z', ' UTC')}\n`;
  return text ? `${heading}\n${text}\n` : heading;
}

export function newIncident(facts: { title: string; component: string; severity: Severity; now: number }): string {
  const { title, component, severity, now } = facts;
  const data = { status: 'investigating', severity, affected_components: [component], created_at: isoTime(now) };
  // As JSON the title stays on one line, where nothing in it can end the front matter.
  return `---\ntitle: ${JSON.stringify(title)}\n${stringify(data)}---\n\n${update('Investigating', now)}`;
}

interface Amendment {
  label: Label;
  now: number;
  /** For the front matter. */
  values: Record<string, string>;
  text?: string;
}

/** Sets values in an incident's front matter, and adds an update at its end. */
export function amendIncident(source: string, file: string, { label, now, values, text }: Amendment): string {
  const [, opening = '', yaml = '', body = ''] = /^(\s*---[ \t]*\n)(.*?\n)(---[ \t]*(?:\n.*)?)$/s.exec(source) ?? [];
  const edited = Object.entries({ ...values, updated_at: isoTime(now) }).reduce(
    (current, [key, value]) => editYaml(current, { path: [], key, value, after: 'created_at' }, file),
    yaml,
  );
  return `${opening}${edited}${body.trimEnd()}\n\n${update(label, now, text)}`;
}
