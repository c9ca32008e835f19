import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { App } from '@explainer/config/internal';
import { isInside } from '@explainer/content/internal';

export const THEME_SOURCE = dirname(fileURLToPath(import.meta.resolve('@explainer/theme/internal/components')));
const BASE_LAYER = join(THEME_SOURCE, 'components');
const EXTENSIONS = ['.astro', '.tsx', '.jsx', '.ts', '.js'];

/** The folders that `@theme/<Name>` is looked up in, the topmost first. */
export class ThemeStack {
  readonly layers: string[];

  constructor(root: string, app: App) {
    this.layers = [join(root, 'apps', app, 'src', 'theme'), join(root, 'theme'), BASE_LAYER];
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

  isOverridden(name: string): boolean {
    return this.find(name) !== this.findBase(name);
  }

  get hasOverrides(): boolean {
    return this.layers.slice(0, -1).some((layer) => existsSync(layer) && readdirSync(layer).length > 0);
  }
}
