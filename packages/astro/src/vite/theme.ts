import { join } from 'node:path';
import type { Plugin } from 'vite';
import type { Site } from '../site.ts';

const THEME_IMPORT = /^@theme(-original|-init)?\/(.+)$/;

/** Resolves `@theme/`, `@theme-original/`, `@theme-init/` and `@site/`. */
export function themePlugin({ theme, content }: Site): Plugin {
  return {
    name: 'explainer:theme',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      filter: { id: /^@(theme(-original|-init)?|site)\// },
      handler(id, importer = '') {
        const [, layer, name] = THEME_IMPORT.exec(id) ?? [];
        if (!name) return this.resolve(join(content.root, id.slice('@site/'.length)), importer);
        const file =
          layer === '-init' ? theme.findBase(name) : layer ? theme.findBelow(name, importer) : theme.find(name);
        return file && this.resolve(file, importer);
      },
    },
  };
}
