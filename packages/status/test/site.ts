import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '@explainer/logger';
import { onTestFinished } from 'vitest';
import { pluginContext } from '../../../e2e/support/plugin-context.ts';
import { readStatus, STATUS_FOLDER } from '../src/files/read.ts';

export const NOW = Date.parse('2026-03-10T12:00:00Z');
export const TWO_COMPONENTS = '- id: api\n  name: API\n- id: db\n  name: Database\n';

/** A Markdown file with this front matter, a key a line from line 2. */
export function markdown(data: Record<string, string | undefined>, body = ''): string {
  const lines = Object.entries(data).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${value}\n`));
  return `---\n${lines.join('')}---\n${body}`;
}

export const incident = (data: Record<string, string | undefined> = {}, body = '') =>
  markdown({ title: 'Errors', affected_components: '[api]', created_at: '2026-03-10T10:00:00Z', ...data }, body);

/** A scratch site for one test. `files` are named from the status folder. */
export function statusSite(files: Record<string, string | Uint8Array> = {}, config: object = {}) {
  const root = mkdtempSync(join(tmpdir(), 'explainer-status-'));
  const folder = join(root, STATUS_FOLDER);
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, content] of Object.entries({ 'components.yaml': TWO_COMPONENTS, ...files })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
  const context = pluginContext(root, config);
  const read = () => readStatus(context, NOW);
  const text = (file: string) => readFileSync(join(folder, file), 'utf8');

  /** Each as `file:line message`. */
  async function faults(): Promise<string[]> {
    const error = await read().catch((thrown) => thrown);
    const problems = error instanceof InputError ? error.problems : [];
    return problems.map(({ file, line, message }) => `${file?.slice(STATUS_FOLDER.length + 1)}:${line} ${message}`);
  }

  function snapshot(): Record<string, string> {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.includes('.'));
    return Object.fromEntries(names.map((name) => [name.replaceAll('\\', '/'), text(name)]));
  }
  return { context, read, text, faults, snapshot };
}
