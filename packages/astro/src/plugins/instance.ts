import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from '@explainer/config';
import { CONFIG_FILE } from '@explainer/config/internal';
import { InputError } from '@explainer/logger';

type Hooks = Required<Omit<Plugin, 'name' | 'app' | 'commands'>>;

/** Where a plugin comes from. One that is written in the config has no file. */
export interface Origin {
  root: string;
  file?: string;
}

/** An `InputError` is the plugin's own report. Anything else is a fault of the plugin, and says where it happened. */
export function asPluginError(error: unknown, what: string, { root, file }: Origin): unknown {
  if (error instanceof InputError || process.env.DEBUG?.includes('explainer')) return error;
  const { message = String(error), stack = '' } = error instanceof Error ? error : {};
  const path = file ?? join(root, CONFIG_FILE);
  const name = path.split(/[\\/]/).at(-1) ?? '';
  return new InputError({
    file: path.replace(join(root, '/'), '').replaceAll('\\', '/'),
    line: Number(new RegExp(`/${RegExp.escape(name)}(?:\\?[\\d.]+)?:(\\d+)`).exec(stack)?.[1]) || undefined,
    message: `${what}: ${message}`,
    hint: 'Set DEBUG=explainer to see the stack trace.',
  });
}

/** The absolute path that a config or a plugin means. A name that is no file, such as a package's, stays as it is. */
export function locate(reference: string | URL, { root, file }: Origin): string {
  if (reference instanceof URL || reference.startsWith('file:')) return fileURLToPath(reference);
  if (reference.startsWith('@site/')) return join(root, reference.slice('@site/'.length));
  const candidates = [...(file ? [resolve(file, '..', reference)] : []), resolve(root, reference)];
  return candidates.find((path) => existsSync(path)) ?? reference;
}

/** One use of a plugin in the config. */
export class PluginInstance {
  readonly plugin: Plugin;
  /** Its name, followed by its `id` option if it has one. Translation folders and global data go by it. */
  readonly key: string;
  readonly origin: Origin;

  constructor(plugin: Plugin, origin: Origin, id?: string) {
    this.plugin = plugin;
    this.origin = origin;
    this.key = id === undefined || id === 'default' ? plugin.name : `${plugin.name}-${id}`;
  }

  /** Calls a hook if the plugin has it, and gives its result to `read`. A fault in either names the hook. */
  async call<Name extends keyof Hooks, Result = Awaited<ReturnType<Hooks[Name]>>>(
    hook: Name,
    input: Parameters<Hooks[Name]>[0],
    read?: (value: NonNullable<Awaited<ReturnType<Hooks[Name]>>>) => Result,
  ): Promise<Result | undefined> {
    try {
      const run = this.plugin[hook] as ((input: unknown) => never) | undefined;
      const value = await run?.call(this.plugin, input);
      return value === undefined || value === null || !read ? value : read(value);
    } catch (error) {
      const locale = input && 'locale' in input ? ` for the locale ${input.locale}` : '';
      throw asPluginError(error, `The plugin "${this.key}" failed in ${hook}${locale}`, this.origin);
    }
  }

  locate(reference: string | URL): string {
    return locate(reference, this.origin);
  }
}
