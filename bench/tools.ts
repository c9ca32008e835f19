import { fileURLToPath } from 'node:url';

export const REPOSITORY = fileURLToPath(new URL('..', import.meta.url));

/** How one generator lays out, builds and publishes a corpus. Paths are from its site's folder. */
export interface Tool {
  name: string;
  /** From npm. The first one's version is reported. Without any, the site uses this repository's packages. */
  packages: string[];
  readsMdx: boolean;
  /** The files beside the pages. `paths` are one locale's pages, without their endings. */
  setup(locales: string[], paths: string[]): Record<string, string>;
  sourceOf(locale: string, file: string): string;
  /** A script for Node, and its arguments. */
  command: string[];
  dist: string;
  /** Inside `dist`, without `.html` or `/index.html`. */
  pageOf(locale: string, path: string): string;
  caches: string[];
}

const json = JSON.stringify;
const byLocale = (locales: string[], value: (code: string) => object) =>
  json(Object.fromEntries(locales.map((code) => [code, value(code)])));

export const explainer: Tool = {
  name: 'Explainer',
  packages: [],
  readsMdx: true,
  setup: () => ({
    'explainer.config.ts': "export default { title: 'Bench', urls: { docs: 'https://example.com' } };",
    'apps/docs/astro.config.mjs':
      "import explainer from '@explainer/astro';\nexport default { integrations: [explainer()] };",
  }),
  sourceOf: (locale, file) => `apps/docs/src/content/docs/bench/default/${locale}/${file}`,
  command: [`${REPOSITORY}packages/cli/bin/explainer.js`, 'build', '--app', 'docs'],
  dist: 'apps/docs/dist',
  pageOf: (locale, path) => `${locale}/bench/${path}`,
  caches: ['apps/docs/node_modules', 'apps/docs/.astro', '.astro'],
};

const starlight: Tool = {
  name: 'Starlight',
  packages: ['@astrojs/starlight', 'astro', 'sharp'],
  readsMdx: true,
  setup: (locales) => ({
    'src/content.config.ts': `import { defineCollection } from 'astro:content';
      import { docsLoader } from '@astrojs/starlight/loaders';
      import { docsSchema } from '@astrojs/starlight/schema';
      export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      const locales = ${byLocale(locales, (label) => ({ label }))};
      export default { site: 'https://example.com', integrations: [starlight({ title: 'Bench', defaultLocale: 'en', locales })] };`,
  }),
  sourceOf: (locale, file) => `src/content/docs/${locale}/${file}`,
  command: ['node_modules/.bin/astro', 'build'],
  dist: 'dist',
  pageOf: (locale, path) => `${locale}/${path}`,
  caches: ['.astro', 'node_modules/.astro', 'node_modules/.vite'],
};

const docusaurus: Tool = {
  name: 'Docusaurus',
  packages: ['@docusaurus/core', '@docusaurus/preset-classic', '@docusaurus/faster', 'react', 'react-dom'],
  readsMdx: true,
  setup: (locales) => ({
    'docusaurus.config.mjs': `export default {
      title: 'Bench', url: 'https://example.com', baseUrl: '/', onBrokenLinks: 'warn',
      future: { v4: true, faster: true }, markdown: { format: 'detect' },
      i18n: { defaultLocale: 'en', locales: ${json(locales)} },
      presets: [['classic', { blog: false, pages: false }]],
      themeConfig: { navbar: { items: [{ type: 'localeDropdown' }] } },
    };`,
  }),
  sourceOf: (locale, file) =>
    locale === 'en' ? `docs/${file}` : `i18n/${locale}/docusaurus-plugin-content-docs/current/${file}`,
  command: ['node_modules/.bin/docusaurus', 'build', '--out-dir', 'dist'],
  dist: 'dist',
  pageOf: (locale, path) => `${locale === 'en' ? '' : `${locale}/`}docs/${path}`,
  caches: ['.docusaurus', 'node_modules/.cache'],
};

function vitePressSidebar(code: string, paths: string[]) {
  return [...Map.groupBy(paths, (path) => path.split('/')[0])].map(([text, pages]) => ({
    text,
    items: pages.map((path) => ({ text: path.split('/').at(-1), link: `/${code}/${path}` })),
  }));
}

const vitePress: Tool = {
  name: 'VitePress',
  packages: ['vitepress@2.0.0-alpha.21'],
  readsMdx: false,
  setup: (locales, paths) => ({
    'site/.vitepress/config.mjs': `export default {
      title: 'Bench', ignoreDeadLinks: true,
      locales: ${byLocale(locales, (code) => ({ label: code, lang: code, themeConfig: { sidebar: vitePressSidebar(code, paths) } }))},
      themeConfig: { search: { provider: 'local' } },
    };`,
  }),
  sourceOf: (locale, file) => `site/${locale}/${file}`,
  command: ['node_modules/.bin/vitepress', 'build', 'site', '--outDir', 'dist'],
  dist: 'dist',
  pageOf: (locale, path) => `${locale}/${path}`,
  caches: ['site/.vitepress/cache', 'node_modules/.vite'],
};

export const PEERS = [starlight, docusaurus, vitePress];
