// The build and the browser both print with these. The browser leaves out the zone, and so gets the visitor's.

const formats = new Map<string, Intl.DateTimeFormat>();

function formatDate(time: number, locale: string, options: Intl.DateTimeFormatOptions): string {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat([locale, 'en'], options);
  formats.set(key, format);
  return format.format(time);
}

const DATE = { year: 'numeric', month: 'short', day: 'numeric' } as const;

/** A day and its time, with the zone named. */
export const formatMoment = (time: number, locale: string, timeZone?: string): string =>
  formatDate(time, locale, { ...DATE, hour: 'numeric', minute: '2-digit', timeZoneName: 'short', timeZone });

/** A day of the history, which is counted in UTC. */
export const formatDay = (time: number, locale: string): string =>
  formatDate(time, locale, { ...DATE, timeZone: 'UTC' });

export const formatUnit = (value: number, unit: string, locale: string): string =>
  value.toLocaleString([locale, 'en'], { style: 'unit', unit, maximumFractionDigits: 0 });

/** In its two largest units, and never as less than a minute. */
export function formatDuration(milliseconds: number, locale: string): string {
  const minutes = Math.max(1, Math.floor(milliseconds / 60_000));
  const parts = { day: Math.floor(minutes / 1440), hour: Math.floor(minutes / 60) % 24, minute: minutes % 60 };
  const units = Object.entries(parts)
    .slice(0, parts.day ? 2 : 3)
    .filter(([, value]) => value > 0);
  return units.map(([unit, value]) => formatUnit(value, unit, locale)).join(' ');
}

export const formatPercent = (percent: number, locale: string): string =>
  (percent / 100).toLocaleString([locale, 'en'], { style: 'percent', maximumFractionDigits: 4 });
