const formats = new Map<string, Intl.DateTimeFormat>();

/** A calendar day (`YYYY-MM-DD`) in a locale's spelling. No time zone can move it. */
export function formatDay(
  day: string,
  locale: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'long' },
): string {
  const key = locale + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.DateTimeFormat([locale, 'en'], { ...options, timeZone: 'UTC' });
  formats.set(key, format);
  return format.format(new Date(day));
}
