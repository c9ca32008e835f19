import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Keeps what a build made, by a key that stands for all its inputs. Each entry's name holds a digest of its
 * bytes, so a damaged one is seen and made again.
 */
export class Store {
  readonly #folder: string;
  readonly #salt: string;
  readonly #entries: Map<string, string>;
  readonly #used = new Set<string>();

  /** `salt` stands for the inputs that every entry shares. */
  constructor(folder: string, salt: string) {
    this.#folder = folder;
    this.#salt = salt;
    try {
      mkdirSync(folder, { recursive: true });
    } catch {
      rmSync(folder, { force: true });
      mkdirSync(folder, { recursive: true });
    }
    this.#entries = new Map(readdirSync(folder).map((name) => [name.split('.')[0] ?? '', name]));
  }

  get(key: string): Buffer | undefined {
    const name = this.#entries.get(this.#idOf(key));
    if (!name) return undefined;
    try {
      const bytes = readFileSync(join(this.#folder, name));
      if (name !== this.#nameOf(key, bytes)) throw new Error('The entry is damaged.');
      this.#used.add(name);
      return bytes;
    } catch {
      rmSync(join(this.#folder, name), { force: true, recursive: true });
      return undefined;
    }
  }

  set(key: string, bytes: Uint8Array): void {
    const name = this.#nameOf(key, bytes);
    writeFileSync(join(this.#folder, name), bytes);
    this.#used.add(name);
  }

  /** Deletes what this build did not use, so that the store does not grow. */
  prune(): void {
    for (const name of this.#entries.values())
      if (!this.#used.has(name)) rmSync(join(this.#folder, name), { force: true, recursive: true });
  }

  #idOf(key: string): string {
    return hash('sha1', this.#salt + key);
  }

  #nameOf(key: string, bytes: Uint8Array): string {
    return `${this.#idOf(key)}.${hash('sha1', bytes)}`;
  }
}
