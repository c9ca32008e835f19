// Another tool's config and front matter can hold anything. These take what has the expected shape.

export type Data = Record<string, unknown>;

export const isRecord = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const asRecord = (value: unknown): Data => (isRecord(value) ? value : {});

export const asList = (value: unknown): unknown[] =>
  [value].flat().filter((item) => item !== undefined && item !== null);

export const asText = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

export function asNumber(value: unknown): number | undefined {
  const number = Number(asText(value)?.trim() || Number.NaN);
  return Number.isFinite(number) ? number : undefined;
}

/** The value at a path such as `themeConfig.navbar.items`. */
export const dig = (value: unknown, path: string): unknown =>
  path.split('.').reduce((inner, key) => entryOf(asRecord(inner), key), value);

/** A table's own entry, so that a name such as `constructor` finds nothing. */
export const entryOf = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export const withoutTags = (html: string): string => html.replace(/<\/?[a-z][^<>]*>/gi, '').trim();
