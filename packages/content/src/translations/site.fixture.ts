import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveConfig, type UserConfig } from '@explainer/config/internal';
import type { Locale } from '@explainer/i18n/internal';
import { createSite, type Files, writeFiles } from '../../test/site.ts';
import { localeOf } from '../catalog/locales.ts';
import { listSiteLocales } from '../site-locales.ts';
import { type PluginStrings, readSourceStrings } from '../strings/source-strings.ts';
import { reportOn } from './report.ts';
import { readAllCollections, type SiteFolder } from './site-files.ts';

/** A site as the translators' commands open it. Call it inside a test. */
export function openSite(files: Files, given: UserConfig = {}, plugins?: PluginStrings) {
  const root = createSite(files);
  const { config } = resolveConfig(given);
  const locale = (code: string) => localeOf(code, config) as Locale;
  const folder = (): SiteFolder => ({ root, config, locales: listSiteLocales(root, config) });
  const strings = () => readSourceStrings(folder(), plugins);
  const read = (file: string) => readFileSync(join(root, file), 'utf8');
  return {
    root,
    locale,
    folder,
    strings,
    read,
    json: (file: string) => JSON.parse(read(file)),
    write: (more: Files) => writeFiles(root, more),
    report: async (code: string) => reportOn(folder(), await readAllCollections(folder(), []), strings(), locale(code)),
  };
}
