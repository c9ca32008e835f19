import { DAY, MINUTE } from '../model.ts';

const DATE = /(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)/.source;
const CLOCK =
  /(?<![\d:])(?<hour>\d\d?):(?<minute>\d\d)(?!\d)(?::(?<second>\d\d)(?:\.\d+)?)?(?: ?(?<half>[AaPp])[Mm]\b)?/.source;
const ZONE = /(?: ?(?<zone>[A-Z]{1,5}|utc|gmt|z)\b)?(?: ?(?<sign>[+-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?\b)?/
  .source;

const MOMENT = new RegExp(`^${DATE}(?:(?:[Tt]|,? +)${CLOCK}${ZONE})?$`);
const IN_HEADING = new RegExp(`(?:${DATE}(?:[Tt]|,? +))?${CLOCK}${ZONE}`);

type Parts = Partial<Record<string, string>>;

export const TIME_HINT = 'Write it as 2026-03-04T12:30:00Z, or with an offset such as +01:00 in place of the Z.';

/** Nothing if the day or the hour does not exist, or if the zone is an abbreviation, which can mean several. */
function toTime({ year = '1970', month = '1', day = '1', zone = 'Z', half, sign, ...clock }: Parts) {
  const number = (name: string) => Number(clock[name] ?? 0);
  const hour = half ? (number('hour') % 12) + (/p/i.test(half) ? 12 : 0) : number('hour');
  const midnight = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  const exists =
    midnight.getUTCMonth() === Number(month) - 1 &&
    number('hour') < (half ? 13 : 24) &&
    number('hours') <= 14 &&
    ['minute', 'second', 'minutes'].every((name) => number(name) < 60);
  if (!exists || !/^(Z|UTC|GMT)$/i.test(zone)) return undefined;
  const offset = (sign === '-' ? -1 : 1) * (number('hours') * 60 + number('minutes'));
  return midnight.getTime() + (hour * 60 + number('minute') - offset) * MINUTE + number('second') * 1000;
}

/** Reads year, month and day, with or without a time. A time without a zone is UTC. */
export function parseTime(text: string): number | undefined {
  const parts = MOMENT.exec(text.normalize('NFKC').trim())?.groups;
  return parts && toTime(parts);
}

/** From when to when an incident is known to have had updates. */
export interface Lifetime {
  start: number;
  last: number;
}

/** An update may be stamped a little before the incident was filed. */
const LEAD = 60 * MINUTE;

/** The one moment of the lifetime that a time of day can mean, or else the first after its start. */
function onItsDay(clock: number, { start, last }: Lifetime): number | undefined {
  const from = (earliest: number) => clock + Math.ceil((earliest - clock) / DAY) * DAY;
  const first = from(Math.floor(start / MINUTE) * MINUTE);
  if (first > last) return from(start - LEAD);
  return first + DAY > last ? first : undefined;
}

export interface Heading {
  label: string;
  time?: number;
  /** The time as written, if it could not be placed. */
  fault?: { written: string; kind: 'unreadable' | 'ambiguous' };
}

/** Splits `Update - 12:30 UTC` into its label and its time. A time that cannot be placed stays in the label. */
export function parseHeading(heading: string, lifetime: Lifetime): Heading {
  const text = heading.normalize('NFKC');
  const match = IN_HEADING.exec(text);
  if (!match?.groups) return { label: heading };
  const read = toTime(match.groups);
  const time = read === undefined || match.groups.year ? read : onItsDay(read, lifetime);
  if (time === undefined)
    return { label: heading, fault: { written: match[0], kind: read === undefined ? 'unreadable' : 'ambiguous' } };
  return { label: text.replace(match[0], '').replace(/\(\)|^[\s\p{Pd}:,·|]+|[\s\p{Pd}:,·|]+(\(\))?$/gu, ''), time };
}

/** In whole seconds, as the files and `status.json` hold it. */
export const isoTime = (time: number): string => new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
