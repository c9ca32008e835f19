import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import type { Destination } from '../layout/placed.ts';
import type { OldSite } from '../site.ts';
import type { SourceFolder } from '../source/folder.ts';
import { asList, dig } from '../source/values.ts';
import { readOwn } from './lists.ts';
import type { Stage } from './stage.ts';

const STATUS_FOLDER = 'apps/website/src/content/status';
const COMPONENT_FILES = ['components.yaml', 'components.yml'];

/** Explainer reads MinimalDoc's status files as they are. A site that has components already keeps them, first. */
export function writeStatus(
  stage: Stage,
  source: SourceFolder,
  { statusFolder }: OldSite,
  { root }: Destination,
): void {
  const existing = COMPONENT_FILES.map((name) => `${STATUS_FOLDER}/${name}`).find((file) =>
    existsSync(join(root, file)),
  );
  for (const path of statusFolder ? source.list(statusFolder) : []) {
    const file = `${statusFolder}/${path}`;
    if (!existing || !COMPONENT_FILES.includes(path)) {
      stage.copy(`${STATUS_FOLDER}/${path}`, file);
      continue;
    }
    const { text, value } = readOwn(root, existing, parse);
    const ids = asList(value).map((component) => dig(component, 'id'));
    const { added = [], taken = [] } = Object.groupBy(asList(source.data(file)), (component) =>
      ids.includes(dig(component, 'id')) ? 'taken' : 'added',
    );
    for (const component of taken)
      source.note('skipped', file, `${existing} has its own "${dig(component, 'id')}", which stays.`);
    const before = /^- /m.test(text) ? text.trimEnd() : stringify(asList(value)).replace('[]\n', '');
    if (added.length > 0) stage.write(existing, `${before}\n\n${stringify(added, { lineWidth: 0 })}`);
  }
}
