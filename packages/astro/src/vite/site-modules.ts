import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin } from 'vite';
import type { Site } from '../site.ts';

const PREFIX = 'virtual:explainer/';
const STYLESHEET = /\.(css|s[ac]ss|less|styl)$/;
const LOADER = fileURLToPath(new URL('../runtime/ClientModules.astro', import.meta.url));

const quote = (path: string) => JSON.stringify(normalizePath(path));
const parsed = (value: unknown) => `/* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

/** The modules that carry the config and the plugins' data into the bundle, by id. */
export function siteModules({ setup, content, added }: Site): Map<string, string> {
  // The site's own come last, so that its CSS wins over a plugin's.
  const clientModules = [...new Set([...added.clientModules, ...setup.clientModules])];
  const styles = clientModules.filter((path) => STYLESHEET.test(path));
  const scripts = clientModules.filter((path) => !STYLESHEET.test(path));
  const { urls, logo } = content.config;
  const configs = content.locales.map(({ tag }) => [tag, { ...content.themeOf(tag), urls, logo }]);
  const sources = {
    // Without scripts there is no loader, so that a site pays nothing for what it does not use.
    'client-modules': [
      ...styles.map((path) => `import ${quote(path)};`),
      scripts.length > 0 ? `export { default } from ${quote(LOADER)};` : 'export default undefined;',
    ],
    'client-scripts': [
      ...scripts.map((path, index) => `import * as module${index} from ${quote(path)};`),
      `export default [${scripts.map((_, index) => `module${index}`)}];`,
    ],
    'site-data': [
      `export const configs = ${parsed(Object.fromEntries(configs))};`,
      `export const locales = ${parsed(content.locales)};`,
      `export const globalData = ${parsed(added.globalData)};`,
    ],
  };
  return new Map(Object.entries(sources).map(([name, lines]) => [`\0${PREFIX}${name}`, lines.join('\n')]));
}

export function siteModulesPlugin(site: Site): Plugin {
  const filter = { id: /^\0?virtual:explainer\/(client-modules|client-scripts|site-data)$/ };
  return {
    name: 'explainer:site-modules',
    // The React helpers import one of these modules, which a bundle made ahead of time could not.
    config: () => ({ optimizeDeps: { exclude: ['@explainer/theme'] } }),
    resolveId: { filter, handler: (id) => `\0${id.replace('\0', '')}` },
    load: {
      filter,
      handler(id) {
        if (id.endsWith('site-data')) site.sharesPage = true;
        return siteModules(site).get(id);
      },
    },
  };
}
