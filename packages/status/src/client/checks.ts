import type { Check } from './outcome.ts';

const MAX_BYTES = 64 * 1024;
const MAX_CHECKS = 20;
const MAX_LENGTH = 80;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

function shorten(text: string): string {
  const characters = [...text];
  return characters.length > MAX_LENGTH ? `${characters.slice(0, MAX_LENGTH - 1).join('')}…` : text;
}

/** A plain value, or the verdict of an object. A list of them is the form of `application/health+json`. */
function textOf(value: unknown): string {
  if (!isObject(value)) return String(value ?? '');
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? '' : textOf(item))).join(', ');
  const verdict = value.status ?? value.state ?? value.ok ?? value.healthy;
  return [verdict, value.message].filter((part) => part !== undefined && part !== '' && !isObject(part)).join(' · ');
}

/** The `checks` of a JSON body, which may be an object by name or a list of objects that have one. */
export function parseChecks(body: string): Check[] {
  let checks: unknown;
  try {
    checks = JSON.parse(body).checks;
  } catch {
    return [];
  }
  if (!isObject(checks)) return [];
  return Object.entries(checks)
    .slice(0, MAX_CHECKS)
    .map(([key, value]) => {
      if (!Array.isArray(checks)) return { name: key, value: textOf(value) };
      return isObject(value)
        ? { name: textOf(value.name ?? value.id), value: textOf(value) }
        : { name: textOf(value), value: '' };
    })
    .map(({ name, value }) => ({ name: shorten(name), value: shorten(value) }));
}

/** A body that is too long, or that breaks off, has no checks. */
export async function readChecks({ body }: Response): Promise<Check[]> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let bytes = 0; reader && bytes <= MAX_BYTES; ) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk) break;
    if (chunk.done) return parseChecks(text);
    bytes += chunk.value.length;
    text += decoder.decode(chunk.value, { stream: true });
  }
  return [];
}
