import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export type Dependencies = Record<string, string>;

export interface Manifest {
  version?: string;
  packageManager?: string;
  exports?: Record<string, string>;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
}

export const readJson = <T = Manifest>(file: string): T => JSON.parse(readFileSync(file, 'utf8'));

export function writeText(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export const writeJson = (file: string, value: unknown): void => writeText(file, `${JSON.stringify(value, null, 2)}\n`);

export const rootManifest = readJson(join(ROOT, 'package.json'));

const catalog: Dependencies = parse(readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8')).catalog;

/** With versions in place of `workspace:` and `catalog:`. All packages share the root's version. */
export function withVersions(dependencies: Dependencies = {}): Dependencies {
  const versionOf = (name: string, range: string) =>
    (range.startsWith('workspace:') ? rootManifest.version : range === 'catalog:' && catalog[name]) || range;
  return Object.fromEntries(Object.entries(dependencies).map(([name, range]) => [name, versionOf(name, range)]));
}
