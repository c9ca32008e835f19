import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS, REPOSITORY } from './site.ts';

/** The files that a page of the manual prints: its code blocks that have a title, by that title. */
export function filesInManual(page: string, locale = 'en'): Record<string, string> {
  const text = readFileSync(join(REPOSITORY, DOCS, 'explainer/default', locale, `${page}.mdx`), 'utf8');
  const fences = text.matchAll(/^```\w+ title="([^"]+)"\n(.*?)^```$/gms);
  return Object.fromEntries([...fences].map(([, file, code]) => [file, code]));
}
