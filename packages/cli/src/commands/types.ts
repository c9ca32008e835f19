import { loadConfig } from '@explainer/config/internal';
import { readSiteStrings, writeStringTypes } from '@explainer/content/internal';
import { stopOnErrors } from '@explainer/logger/internal';
import { defineCommand } from 'citty';
import { siteRoot } from '../workspace.ts';

export const types = defineCommand({
  meta: { name: 'types', description: 'Add the keys of i18n/ to the UiKey type, as dev and build also do' },
  async run() {
    const root = siteRoot();
    const { config, problems } = await loadConfig(root);
    const strings = readSiteStrings(root, config, problems);
    stopOnErrors(problems);
    writeStringTypes({ root, strings });
  },
});
