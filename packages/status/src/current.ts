import {
  type Component,
  isOpen,
  type Maintenance,
  type Phase,
  type Severity,
  STATUSES,
  type Status,
  type StatusContent,
} from './model.ts';

export const STATUS_OF_SEVERITY = {
  minor: 'degraded',
  major: 'partial_outage',
  critical: 'major_outage',
} as const satisfies Record<Severity, Status>;

const worst = (statuses: readonly Status[]): Status =>
  STATUSES.findLast((status) => statuses.includes(status)) ?? 'operational';

/** Scheduled work follows the clock. Work that is marked as in progress stays so, since it may overrun. */
export function phaseAt({ phase, start, end }: Pick<Maintenance, 'phase' | 'start' | 'end'>, now: number): Phase {
  if (phase !== 'scheduled' || now < start) return phase;
  return now < end ? 'in_progress' : 'completed';
}

export const runningMaintenance = ({ maintenance, now }: StatusContent): Maintenance[] =>
  maintenance.filter((work) => phaseAt(work, now) === 'in_progress');

/** The worst of what the component is marked with, and of what its open incidents and running maintenance imply. */
export function statusOf({ id, status }: Component, content: StatusContent): Status {
  const affects = ({ components }: { components: string[] }) => components.includes(id);
  const incidents = content.incidents.filter(isOpen).filter(affects);
  return worst([
    status,
    ...incidents.map(({ severity }) => STATUS_OF_SEVERITY[severity]),
    runningMaintenance(content).some(affects) ? 'maintenance' : 'operational',
  ]);
}

export const overallStatus = (content: StatusContent): Status =>
  worst([
    ...content.components.map((component) => statusOf(component, content)),
    runningMaintenance(content).length > 0 ? 'maintenance' : 'operational',
  ]);
