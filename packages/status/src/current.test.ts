import { expect, test } from 'vitest';
import { incident, markdown, statusSite } from '../test/site.ts';
import { overallStatus, statusOf } from './current.ts';

test.each([
  [{ severity: 'minor' }, 'degraded'],
  [{ severity: 'major' }, 'partial_outage'],
  [{ severity: 'critical', status: 'monitoring' }, 'major_outage'],
  [{ severity: 'critical', resolved_at: '2026-03-10T11:00Z' }, 'operational'],
])('an incident with %o on a component marked operational makes the whole %s', async (data, status) => {
  const content = await statusSite({ 'incidents/a.md': incident(data) }).read();
  expect(overallStatus(content)).toBe(status);
  expect(content.components.map((component) => statusOf(component, content))).toEqual([status, 'operational']);
});

test.each([
  ['scheduled', '13:00', '14:00', 'operational'],
  ['scheduled', '11:00', '14:00', 'maintenance'],
  ['scheduled', '09:00', '10:00', 'operational'],
  ['in_progress', '09:00', '10:00', 'maintenance'],
  ['completed', '11:00', '14:00', 'operational'],
])('at noon, maintenance that is %s from %s to %s gives %s', async (status, start, end, overall) => {
  const times = { scheduled_start: `2026-03-10 ${start}`, scheduled_end: `2026-03-10 ${end}` };
  const site = statusSite({ 'maintenance/a.md': markdown({ title: 'Upgrade', status, ...times }) });
  expect(overallStatus(await site.read())).toBe(overall);
});
