import { isAbsolute, relative } from 'node:path';
import type { PluginContext } from '@explainer/config';
import type { App, Config } from '@explainer/config/internal';
import { fallbackChain } from '@explainer/content/internal/catalog/locales.ts';
import { splitFrontMatter } from '@explainer/content/internal/files/front-matter.ts';
import { readText } from '@explainer/content/internal/files/text.ts';
import { parseYaml } from '@explainer/content/internal/files/yaml.ts';
import { listSiteLocales } from '@explainer/content/internal/site-locales.ts';
import { standaloneHtml } from '@explainer/content/internal/standalone-html.ts';
import { z } from 'zod';

export function createPluginContext(root: string, config: Config, app?: App): PluginContext {
  const nameOf = (file: string) => (isAbsolute(file) ? relative(root, file) : file).replaceAll('\\', '/');
  const read = (file: string) => readText(root, nameOf(file));
  const [defaultLocale] = listSiteLocales(root, config);
  return {
    siteDir: root,
    config,
    app,
    // In dev a locale can be added at any time.
    get locales() {
      return listSiteLocales(root, config);
    },
    fallbacksOf: (locale) => fallbackChain(locale, config, defaultLocale.tag),
    readText: read,
    readYaml: (file) => parseYaml(read(file), nameOf(file), z.unknown()),
    async readMarkdown(file) {
      const parsed = splitFrontMatter(read(file), nameOf(file), z.unknown());
      return { ...parsed, html: await standaloneHtml(parsed.body, root, nameOf(file)) };
    },
  };
}
