import type { Config } from '@explainer/config';
import type { Problem } from '@explainer/logger';
import { type Incident, type Maintenance, PHASES, SEVERITIES, STAGES } from '../model.ts';
import type { Document } from './documents.ts';
import type { Fields } from './fields.ts';
import type { Lifetime } from './times.ts';
import { readWording } from './wording.ts';

interface Family {
  original: Document;
  translations: Document[];
}

interface Scope {
  /** Of the components. */
  ids: readonly string[];
  config: Config;
  problems: Problem[];
}

const AFFECTED = 'affected_components';

/** What incidents and maintenance share. A translation gives words only: every fact is the original's. */
function readNotice({ original, translations }: Family, lifetime: Lifetime, { ids, config, problems }: Scope) {
  const { id, file, fields } = original;
  const components = fields.list(AFFECTED);
  for (const [index, name] of components.entries()) {
    if (ids.includes(name)) continue;
    fields.report([AFFECTED, index], `There is no component "${name}".`, `The components are: ${ids.join(', ')}.`);
  }
  for (const translation of translations.filter((one) => !one.fields.has('title')))
    translation.fields.report([], '"title" is missing.');
  const words = (document: Document) => readWording(document, lifetime, config, problems);
  return {
    id,
    file,
    start: lifetime.start,
    components: [...new Set(components)],
    wording: words(original),
    translations: translations.map(words),
  };
}

function readEnd(fields: Fields, key: string, startKey: string, start: number | undefined): number | undefined {
  const end = fields.time(key);
  if (end === undefined || start === undefined || end >= start) return end;
  return fields.report([key], `"${key}" is before "${startKey}".`, 'Check the day and the zone of both.');
}

export function readIncident(family: Family, scope: Scope): Incident {
  const { fields } = family.original;
  fields.expect({
    required: ['title', AFFECTED, 'created_at'],
    optional: ['description', 'status', 'severity', 'updated_at', 'resolved_at'],
  });
  const created = fields.time('created_at');
  const start = created ?? 0;
  const edited = readEnd(fields, 'updated_at', 'created_at', created);
  const resolved = readEnd(fields, 'resolved_at', 'created_at', created);
  const stage = fields.choice('status', STAGES) ?? (fields.has('resolved_at') ? 'resolved' : 'investigating');
  const notice = readNotice(family, { start, last: resolved ?? edited ?? start }, scope);
  const updates = notice.wording.sections.flatMap(({ time }) => time ?? []);
  const updated = Math.max(start, edited ?? start, resolved ?? start, ...updates);

  if (stage === 'resolved' && !fields.has('resolved_at') && !fields.has('updated_at') && updates.length === 0)
    fields.report(['status'], 'The incident is resolved, and nothing says when.', 'Add "resolved_at".');
  if (stage !== 'resolved' && resolved !== undefined) {
    const message = `The incident has "resolved_at", but is shown as open because its status is "${stage}".`;
    fields.report(['status'], message, 'Set the status to "resolved".', 'warning');
  }
  const end = stage === 'resolved' ? (resolved ?? updated) : undefined;
  return { ...notice, stage, severity: fields.choice('severity', SEVERITIES) ?? 'minor', updated, end };
}

export function readMaintenance(family: Family, scope: Scope): Maintenance {
  const { fields } = family.original;
  fields.expect({
    required: ['title', 'scheduled_start', 'scheduled_end'],
    optional: [AFFECTED, 'status', 'description'],
  });
  const planned = fields.time('scheduled_start');
  const start = planned ?? 0;
  const end = readEnd(fields, 'scheduled_end', 'scheduled_start', planned) ?? start;
  return {
    ...readNotice(family, { start, last: end }, scope),
    end,
    phase: fields.choice('status', PHASES) ?? 'scheduled',
  };
}
