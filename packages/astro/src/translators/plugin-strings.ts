import { STRINGS_FOLDER } from '@explainer/content/internal';
import type { PluginStrings } from '@explainer/content/internal/strings/source-strings.ts';
import { defaultLang } from '@explainer/i18n';
import type { Locale } from '@explainer/i18n/internal';
import type { PluginInstance } from '../plugins/instance.ts';
import { sourceFilesOf, translationPath } from '../plugins/translation-files.ts';

/** The files that plugins offer for translation, and the strings that they add to the dictionary. */
export async function readPluginStrings(
  plugins: readonly PluginInstance[],
  locales: readonly Locale[],
): Promise<PluginStrings> {
  const files: PluginStrings['files'] = {};
  const defaults: Record<string, Record<string, string>> = {};
  for (const instance of plugins) {
    const content = instance.plugin.getTranslationFiles && (await instance.call('loadContent', undefined));
    for (const file of await sourceFilesOf(instance, content)) {
      const name = translationPath(defaultLang, instance, file).slice(`${STRINGS_FOLDER}/${defaultLang}/`.length);
      files[name] = file.content;
    }
    for (const locale of new Set([...locales.map(({ tag }) => tag), defaultLang])) {
      defaults[locale] = {
        ...defaults[locale],
        ...(await instance.call('getDefaultCodeTranslationMessages', { locale })),
      };
    }
  }
  return { files, defaults };
}
