import { expect, test } from 'vitest';
import { isoTime, parseHeading, parseTime } from './times.ts';

test.each([
  '2026-03-04T12:30:00Z',
  '2026-03-04T12:30:00.250Z',
  '2026-03-04 12:30',
  '2026/3/4 12:30 UTC',
  '2026-03-04T13:30:00+01:00',
  '2026-03-04 07:00 -0530',
  '2026-03-04 12:30 PM',
  '2026-03-05 1:30 am GMT+13',
  '２０２６-０３-０４ １２:３０',
])('%s is half past twelve in UTC', (text) => {
  expect(parseTime(text)).toBe(Date.parse('2026-03-04T12:30:00Z'));
});

test.each([
  'yesterday',
  '03/04/2026',
  '2026-02-30',
  '2026-13-01',
  '2026-03-04 24:10',
  '2026-03-04 12:60',
  '2026-03-04 12:30 CST',
  '1772627400',
])('%s cannot be read', (text) => {
  expect(parseTime(text)).toBeUndefined();
});

const during = (start: string, last: string) => ({ start: Date.parse(start), last: Date.parse(last) });
const overnight = during('2026-03-04T22:00:30Z', '2026-03-05T02:00:00Z');

test.each([
  ['Update - 22:00 UTC', 'Update', '2026-03-04T22:00:00Z'],
  ['Update - 01:15 UTC', 'Update', '2026-03-05T01:15:00Z'],
  ['Update - 21:55 UTC', 'Update', '2026-03-04T21:55:00Z'],
  ['Update - 09:00 UTC', 'Update', '2026-03-05T09:00:00Z'],
  ['Mise à jour – 00:30 +01:00', 'Mise à jour', '2026-03-04T23:30:00Z'],
  ['23:00 UTC - Fix deployed', 'Fix deployed', '2026-03-04T23:00:00Z'],
  ['23:00 - 5 nodes are back', '5 nodes are back', '2026-03-04T23:00:00Z'],
  ['Resolved (23:00)', 'Resolved', '2026-03-04T23:00:00Z'],
  ['2026-03-09 08:00 UTC', '', '2026-03-09T08:00:00Z'],
  ['Root cause', 'Root cause', undefined],
  ['Why 10.0.0.1:8080 failed', 'Why 10.0.0.1:8080 failed', undefined],
])('in an incident that runs overnight, "%s" is "%s" at %s', (heading, label, time) => {
  const read = parseHeading(heading, overnight);
  expect([read.label, read.time && isoTime(read.time), read.fault]).toEqual([label, time, undefined]);
});

test('a time of day that fits two days of an incident is not guessed', () => {
  expect(parseHeading('Update - 12:30 UTC', during('2026-03-04T10:00Z', '2026-03-05T13:00Z'))).toEqual({
    label: 'Update - 12:30 UTC',
    fault: { written: '12:30 UTC', kind: 'ambiguous' },
  });
});
