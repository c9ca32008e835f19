function kindOf(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'string' || typeof value === 'boolean' || value === null || value === undefined)
    return undefined;
  if (typeof value !== 'object') return `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || prototype === Object.prototype;
  return isPlain ? undefined : `a ${prototype.constructor.name}`;
}

function check(value: unknown, path: string, above: Set<unknown>): void {
  const kind = above.has(value) ? 'a reference to what holds it' : kindOf(value);
  if (kind) throw new Error(`"${path}" is ${kind}, which is not JSON.`);
  if (!value || typeof value !== 'object') return;
  above.add(value);
  for (const [key, inner] of Object.entries(value)) {
    check(inner, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, above);
  }
  above.delete(value);
}

/** Whether an object or a list has been through `JSON.stringify` already. */
export function isJsonText(value: unknown): value is string {
  try {
    return typeof value === 'string' && JSON.parse(value) instanceof Object;
  } catch {
    return false;
  }
}

/** The value as JSON text. Throws, naming the key under `name`, if JSON would not give the same value back. */
export function strictJson(value: unknown, name: string): string {
  check(value, name, new Set());
  return JSON.stringify(value ?? null);
}
