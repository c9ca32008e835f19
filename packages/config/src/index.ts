import type { UserConfig } from './schema.ts';

export type {
  BuiltRoute,
  DataFile,
  HtmlTag,
  Plugin,
  PluginActions,
  PluginCommand,
  PluginContext,
  PluginRoute,
  Preset,
  TranslationFile,
} from './plugin.ts';
export type { Config, ThemeConfig } from './resolve.ts';
export type { UserConfig } from './schema.ts';

/** Gives the config file its types. Every key is optional. */
export function defineConfig(config: UserConfig): UserConfig {
  return config;
}
