import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, parse, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { App } from '@explainer/config/internal';
import { isInside } from '@explainer/content/internal';
import { didYouMean, type Problem } from '@explainer/logger/internal';

export const THEME_SOURCE = dirname(fileURLToPath(import.meta.resolve('@explainer/theme/internal/components')));
const BASE_LAYER = join(THEME_SOURCE, 'components');
const EXTENSIONS = ['.astro', '.tsx', '.jsx', '.ts', '.js'];

/** The files of a layer that can stand for a name. One that starts with `_` is the layer's own business. */
function filesIn(layer: string): { name: string; file: string }[] {
  return (existsSync(layer) ? readdirSync(layer).sort() : [])
    .map((base) => ({ ...parse(base), file: join(layer, base) }))
    .filter(({ name, ext }) => EXTENSIONS.includes(ext) && /^[^._]+$/.test(name));
}

/** The folders that `@theme/<Name>` is looked up in, the topmost first. */
export class ThemeStack {
  readonly layers: string[];
  readonly #root: string;
  /** The number of layers that are the site's own. */
  readonly #own: number;

  constructor(root: string, app: App | undefined, themePaths: readonly string[] = []) {
    const own = [...(app ? [join(root, 'apps', app, 'src', 'theme')] : []), join(root, 'theme')];
    this.layers = [...new Set([...own, ...themePaths, BASE_LAYER])];
    this.#root = root;
    this.#own = own.length;
  }

  /** The topmost file for a name, at or below layer `from`. */
  find(name: string, from = 0): string | undefined {
    const files = this.layers
      .slice(from)
      .flatMap((layer) => EXTENSIONS.map((extension) => join(layer, name + extension)));
    return files.find((file) => existsSync(file));
  }

  findBase(name: string): string | undefined {
    return this.find(name, this.layers.length - 1);
  }

  /** The next file for a name below the layer that holds `importer`. */
  findBelow(name: string, importer: string): string | undefined {
    return this.find(name, this.layers.findIndex((layer) => isInside(layer, importer)) + 1);
  }

  /** The components of the base theme and of plugins, which a site can override, each with its topmost file. */
  get overridable(): Map<string, string> {
    const files = this.layers.slice(this.#own).flatMap(filesIn).toReversed();
    return new Map([...new Map(files.map(({ name, file }) => [name, file]))].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  isOverridden(name: string): boolean {
    return this.find(name) !== this.findBase(name);
  }

  get hasOverrides(): boolean {
    return this.layers.slice(0, -1).some((layer) => filesIn(layer).length > 0);
  }

  /** A warning for each of the site's files that overrides nothing, and that is not among `used`. */
  checkNames(used: readonly string[]): Problem[] {
    const own = this.layers.slice(0, this.#own).flatMap(filesIn);
    const known = own.length > 0 ? [...this.overridable.keys()] : [];
    return own
      .filter(({ name, file }) => !known.includes(name) && !used.includes(file))
      .map(({ name, file }) => ({
        file: relative(this.#root, file).replaceAll('\\', '/'),
        message: `The theme has no component "${name}", so this file overrides nothing.`,
        hint:
          didYouMean(name, known) ?? 'See "explainer swizzle --list". Start a helper’s name with _ to keep it here.',
        severity: 'warning',
      }));
  }
}
