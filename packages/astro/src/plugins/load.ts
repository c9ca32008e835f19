import { statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin, PluginContext, Preset } from '@explainer/config';
import { APPS, CONFIG_FILE } from '@explainer/config/internal';
import { InputError } from '@explainer/logger';
import { didYouMean } from '@explainer/logger/internal';
import { resolveModulePath } from 'exsolve';
import { asPluginError, type Origin, PluginInstance } from './instance.ts';
import { IN_PLACE_OF } from './known-keys.ts';

export const PLUGIN_KEYS = Object.keys({
  name: true,
  app: true,
  loadContent: true,
  getPathsToWatch: true,
  getTranslationFiles: true,
  translateContent: true,
  translateThemeConfig: true,
  getDefaultCodeTranslationMessages: true,
  contentLoaded: true,
  getThemePath: true,
  getClientModules: true,
  injectHtmlTags: true,
  getContentSecurityPolicy: true,
  getMarkdownPlugins: true,
  configureVite: true,
  postBuild: true,
  commands: true,
} satisfies Record<keyof Plugin, true>);

interface Made<T> {
  value: T;
  origin: Origin;
  id?: string;
}

const refuse = (message: string, hint?: string) => new InputError({ file: CONFIG_FILE, message, hint });

function resolveModule(name: string, { root, file = join(root, CONFIG_FILE) }: Origin): string {
  const found = resolveModulePath(name.replace(/^@site\//, join(root, '/')), {
    from: [file, join(root, CONFIG_FILE)],
    extensions: ['.ts', '.js', '.mjs'],
    suffixes: ['', '/index'],
    cache: false,
    try: true,
  });
  if (found) return found;
  throw refuse(`The module "${name}" cannot be found.`, 'Give a path that starts with ./, or install the package.');
}

/** Turns one entry of `plugins`, `themes` or `presets` into what it stands for. */
async function make<T>(entry: unknown, from: Origin, context: PluginContext): Promise<Made<T>> {
  const [given, options = {}] = Array.isArray(entry) ? entry : [entry];
  const file = typeof given === 'string' ? resolveModule(given, from) : undefined;
  const origin = file ? { root: from.root, file } : from;
  const label = file ? given : given?.name || 'without a name';
  try {
    if (!options || typeof options !== 'object') throw new Error('Its options must be an object.');
    // The query makes Node read the file again after an edit.
    const source = file ? (await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`)).default : given;
    const value = typeof source === 'function' ? await source(context, options) : source;
    if (!value || typeof value !== 'object')
      throw new Error(`${file ? 'Its default export' : 'It'} must be, or return, an object.`);
    return { value, origin, id: options.id };
  } catch (error) {
    throw asPluginError(error, `The plugin "${label}" could not be loaded`, origin);
  }
}

async function makeAll<T>(entries: readonly unknown[] = [], from: Origin, context: PluginContext): Promise<Made<T>[]> {
  const made: Made<T>[] = [];
  for (const entry of entries.filter(Boolean)) made.push(await make<T>(entry, from, context));
  return made;
}

function check({ plugin, key }: PluginInstance, others: readonly PluginInstance[]): void {
  if (typeof plugin.name !== 'string')
    throw refuse('A plugin has no name.', 'Give it one, such as name: "team". A preset belongs in "presets".');
  if (!/^(@[\w-]+\/)?\w[\w.-]*$/.test(key))
    throw refuse(`"${key}" cannot be a plugin's name.`, 'Give it a name of letters, digits and hyphens.');
  if (others.some((other) => other.key === key))
    throw refuse(`The plugin "${key}" is listed twice.`, 'Tell the two apart with an "id" option.');
  if (plugin.app !== undefined && !APPS.includes(plugin.app))
    throw refuse(`The plugin "${key}" names the app "${plugin.app}".`, `The apps are: ${APPS.join(', ')}.`);
  for (const name of Object.keys(plugin).filter((own) => !PLUGIN_KEYS.includes(own))) {
    const isFunction = typeof plugin[name as keyof Plugin] === 'function';
    const hint = (isFunction && IN_PLACE_OF.get(name)) || didYouMean(name, PLUGIN_KEYS.slice(2));
    if (hint) throw refuse(`The plugin "${key}" has no hook "${name}".`, hint);
  }
  for (const [name, value] of Object.entries(plugin)) {
    const isHook = PLUGIN_KEYS.includes(name) && !['name', 'app', 'commands'].includes(name);
    if (isHook && value !== undefined && typeof value !== 'function')
      throw refuse(`The hook "${name}" of the plugin "${key}" is not a function.`, `Write it as ${name}() { … }.`);
  }
}

function checkPreset({ plugins, themes }: Preset): void {
  if (!(plugins ?? themes) || ![plugins ?? [], themes ?? []].every(Array.isArray))
    throw refuse('A preset must have a list of "plugins" or of "themes".', 'A plugin belongs in "plugins".');
}

/** In the order in which they run: `builtIn`, then plugins, then themes, and of each those of presets first. */
export async function loadPlugins(context: PluginContext, builtIn: readonly Plugin[] = []): Promise<PluginInstance[]> {
  const { config, siteDir: root } = context;
  const presets = await makeAll<Preset>(config.presets, { root }, context);
  for (const { value } of presets) checkPreset(value);
  const sources = [...presets, { value: config, origin: { root } }];
  const instances = builtIn.map((plugin) => new PluginInstance(plugin, context, { root }));
  for (const kind of ['plugins', 'themes'] as const) {
    for (const source of sources) {
      for (const { value, origin, id } of await makeAll<Plugin>(source.value[kind], source.origin, context)) {
        const instance = new PluginInstance(value, context, origin, id);
        check(instance, instances);
        instances.push(instance);
      }
    }
  }
  return instances;
}
