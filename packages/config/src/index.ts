import type { UserConfig } from './schema.ts';

export type { Config } from './resolve.ts';
export type { UserConfig } from './schema.ts';

/** Gives the config file its types. Every key is optional. */
export function defineConfig(config: UserConfig): UserConfig {
  return config;
}
