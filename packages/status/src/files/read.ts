import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PluginContext } from '@explainer/config';
import logger, { InputError, type Problem } from '@explainer/logger';
import type { StatusContent } from '../model.ts';
import { COMPONENTS_HINT, readComponents } from './components.ts';
import { readDocuments } from './documents.ts';
import { readIncident, readMaintenance } from './notices.ts';

export const STATUS_FOLDER = 'apps/website/src/content/status';
export const INCIDENTS_FOLDER = `${STATUS_FOLDER}/incidents`;

export function findComponentsFile({ siteDir }: PluginContext): string {
  const files = ['yaml', 'yml'].map((ending) => `${STATUS_FOLDER}/components.${ending}`);
  const found = files.find((file) => existsSync(join(siteDir, file)));
  if (found) return found;
  throw new InputError({ file: files[0], message: 'The status page needs this file.', hint: COMPONENTS_HINT });
}

/** The warnings of each site's last reading. One command may read the files several times. */
const warned = new Map<string, string[]>();

/** Reads and checks every status file. Throws all their faults together, or else prints the new warnings. */
export async function readStatus(context: PluginContext, now = Date.now()): Promise<StatusContent> {
  const problems: Problem[] = [];
  const components = readComponents(findComponentsFile(context), context, problems);
  const scope = { ids: components.map(({ id }) => id), config: context.config, problems };
  const incidents = await readDocuments(INCIDENTS_FOLDER, 'created_at', context, problems);
  const maintenance = await readDocuments(`${STATUS_FOLDER}/maintenance`, 'scheduled_start', context, problems);
  const content = {
    now,
    components,
    incidents: incidents.map((family) => readIncident(family, scope)).sort((a, b) => b.start - a.start),
    maintenance: maintenance.map((family) => readMaintenance(family, scope)).sort((a, b) => a.start - b.start),
  };
  if (problems.some(({ severity }) => severity !== 'warning')) throw new InputError(problems);
  const warnings = problems.map((problem) => new InputError(problem).message);
  for (const warning of warnings) if (!warned.get(context.siteDir)?.includes(warning)) logger.warn(warning);
  warned.set(context.siteDir, warnings);
  return content;
}
