import { overallStatus, phaseAt, statusOf } from '../current.ts';
import { type Component, type Incident, isOpen, type Maintenance, type StatusContent } from '../model.ts';
import { recordOf } from '../uptime.ts';

export const incidentPath = (id: string): string => `/status/incidents/${id}`;
export const maintenanceAnchor = (id: string): string => `maintenance-${id}`;

/** An incident or a maintenance, with the names of the components that it affects. */
export function noticeView<T extends Incident | Maintenance>(notice: T, { components }: StatusContent) {
  const affected = components.filter(({ id }) => notice.components.includes(id)).map(({ name }) => name);
  return { ...notice, affected };
}

/** The maintenance that is under way or still to come. */
export const comingMaintenance = (content: StatusContent): Maintenance[] =>
  content.maintenance
    .map((work) => ({ ...work, phase: phaseAt(work, content.now) }))
    .filter(({ phase }) => phase !== 'completed');

/** Groups stand in the order in which the file first names them, and `order` ranks the components inside each. */
export function groupsOf(components: readonly Component[]) {
  const rank = ({ order }: Component) => order ?? Number.MAX_SAFE_INTEGER;
  const groups = [...Map.groupBy(components, ({ group }) => group)];
  // Components without a group come first, where no heading seems to cover them.
  return groups
    .sort(([a], [b]) => Number(a !== undefined) - Number(b !== undefined))
    .map(([name, members]) => ({ name, components: members.sort((a, b) => rank(a) - rank(b)) }));
}

const componentView = (component: Component, content: StatusContent) => ({
  ...component,
  ...recordOf(component, content),
  status: statusOf(component, content),
});

/** All that the status page prints. */
export function overview(content: StatusContent) {
  const incidents = content.incidents.map((incident) => noticeView(incident, content));
  return {
    now: content.now,
    overall: overallStatus(content),
    open: incidents.filter(isOpen),
    maintenance: comingMaintenance(content).map((work) => noticeView(work, content)),
    groups: groupsOf(content.components).map(({ name, components }) => ({
      name,
      components: components.map((component) => componentView(component, content)),
    })),
    past: incidents.filter((incident) => !isOpen(incident)),
  };
}

export type Overview = ReturnType<typeof overview>;
export type ComponentView = ReturnType<typeof componentView>;
export type IncidentView = ReturnType<typeof noticeView<Incident>>;
export type MaintenanceView = ReturnType<typeof noticeView<Maintenance>>;
