import { InputError } from '@explainer/logger/internal';

/** By directive. */
export type Sources = Record<string, readonly string[]>;

const BASE: Sources = {
  'default-src': ["'self'"],
  // Pagefind is WebAssembly.
  'script-src': ["'self'", "'wasm-unsafe-eval'"],
  // Highlighted code, formulas and diagrams are styled inline.
  'style-src': ["'self'", "'unsafe-inline'"],
  // These run no code, and are often named where no scan can see them, such as in a stylesheet.
  'img-src': ["'self'", 'data:', 'blob:', 'https:'],
  'font-src': ["'self'", 'data:', 'https:'],
  'media-src': ["'self'", 'https:'],
  'base-uri': ["'self'"],
  'frame-ancestors': ["'self'"],
};

/** Browsers ignore these in a `<meta>`. */
const HEADER_ONLY = ['frame-ancestors', 'report-uri', 'sandbox'];

/** Printable ASCII, but for what would end a source, a directive, a header or a quoted string. */
const SOURCE = /^(?!.*["\\,;$])[!-~]+$/;

/** Refuses what plugins ask for if it could be read as anything but a source. */
export function checkSources(sources: Sources): void {
  const faults = Object.entries(sources).flatMap(([directive, list]) => [
    ...(/^[a-z]+(-[a-z]+)*$/.test(directive) ? [] : [`${JSON.stringify(directive)}, which is not a directive`]),
    ...list.filter((text) => !SOURCE.test(text)).map((text) => `${JSON.stringify(text)}, which is not one source`),
  ]);
  if (faults.length === 0) return;
  const hint = `Have getContentSecurityPolicy return lists, such as { 'connect-src': ['https://api.acme.example'] }.`;
  throw new InputError(faults.map((fault) => ({ message: `A plugin's Content-Security-Policy has ${fault}.`, hint })));
}

/** The site's own policy, widened by `added`. A directive that takes over from `default-src` keeps `'self'`. */
export function policyWith(added: readonly Sources[]): Sources {
  const policy = new Map(Object.entries(BASE).map(([directive, list]) => [directive, new Set(list)]));
  for (const [directive, list] of added.flatMap((sources) => Object.entries(sources))) {
    const known = policy.get(directive) ?? new Set(directive.endsWith('-src') ? ["'self'"] : []);
    for (const source of list) known.add(source);
    policy.set(directive, known);
  }
  return Object.fromEntries(
    [...policy].map(([directive, known]) => [directive, known.has("'none'") ? ["'none'"] : [...known]]),
  );
}

/** All of a policy, the part that a `<meta>` can hold, or the `rest`. */
export function printPolicy(policy: Sources, part?: 'meta' | 'rest'): string {
  return Object.entries(policy)
    .filter(([directive]) => !part || HEADER_ONLY.includes(directive) === (part === 'rest'))
    .map(([directive, list]) => [directive, ...list].join(' '))
    .join('; ');
}
