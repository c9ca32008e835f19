import type { z } from 'zod';
import { APPS, type App, type LocalMode, localUrls } from './apps.ts';
import { describeIssues, type SchemaFault } from './issues.ts';
import { configSchema } from './schema.ts';

type Parsed = z.output<typeof configSchema>;

/** The config as the code reads it: checked, with every default filled in. */
export interface Config extends Omit<Parsed, 'urls'> {
  /** Each app's full address, without a closing slash. */
  urls: Record<App, string>;
}

export type LocaleConfig = Config['i18n']['locales'][number];

/** The part of the config that readers see, and that is therefore translated. */
export type ThemeConfig = Pick<Config, 'title' | 'description' | 'navbar' | 'footer' | 'social' | 'announcement'>;

const DEFAULT_URLS = localUrls({ port: 4321, oneHost: false });

function sharedAddresses(urls: Record<App, string>): SchemaFault[] {
  return APPS.flatMap((app) => {
    const first = APPS.find((other) => urls[other] === urls[app]);
    if (first === app) return [];
    const message = `"urls.${app}" is the same address as "urls.${first}".`;
    return [{ path: ['urls', app], message, hint: `Give it a subdomain or a path, such as "${urls[app]}/${app}".` }];
  });
}

/**
 * Checks a user's config. With faults, the config returned leaves out the faulty top-level keys, so that the
 * content can still be checked in the same run. `local` moves every app and locale to this machine.
 */
export function resolveConfig(input: unknown, local?: LocalMode): { config: Config; faults: SchemaFault[] } {
  const result = configSchema.safeParse(input);
  if (!result.success) {
    const faults = describeIssues(configSchema, result.error);
    const isSound = ([key]: [string, unknown]) => faults.every(({ path }) => path.length > 0 && path[0] !== key);
    return {
      config: resolveConfig(Object.fromEntries(Object.entries(input ?? {}).filter(isSound)), local).config,
      faults,
    };
  }
  const parsed = result.data;
  const urls = { ...DEFAULT_URLS };
  for (const app of APPS) urls[app] = parsed.urls[app] ?? urls[app];
  const faults = sharedAddresses(urls);
  if (!local) return { config: { ...parsed, urls }, faults };

  const locales = parsed.i18n.locales.map((locale) => ({ ...locale, url: undefined }));
  return {
    config: { ...parsed, urls: localUrls(local), i18n: { ...parsed.i18n, cookieDomain: undefined, locales } },
    faults,
  };
}
