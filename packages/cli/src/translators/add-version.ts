import { addVersion as add } from '@explainer/content/internal/translations/add-version.ts';
import logger from '@explainer/logger';
import { defineCommand } from 'citty';
import { siteRoot } from '../workspace.ts';
import { counted } from './counted.ts';

export const addVersion = defineCommand({
  meta: { name: 'add-version', description: "Snapshot a project's default version, in every locale" },
  args: {
    project: { type: 'positional', description: "The project's folder name", required: true },
    name: { type: 'positional', description: "The version's name, such as v1", required: true },
  },
  run({ args }) {
    const { folder, pages } = add(siteRoot(), args.project, args.name);
    logger.success`Copied ${counted(pages, 'page')}, with their marks and files, to path=${folder}.`;
  },
});
