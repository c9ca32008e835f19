import type { PluginContext } from '@explainer/config';
import { detectLocale } from '@explainer/i18n';

const NONE = 'zxx';

/** The one of `available` that a reader of `tag` reads best, such as `fr` for `fr-CA`. */
export function closestLanguage(tag: string, available: readonly string[]): string | undefined {
  const found = detectLocale({ locales: [NONE, ...available], lang: tag, defaultLocale: NONE });
  return found === NONE ? undefined : found;
}

/** The tag that a folder's name stands for, or nothing if it names no language. */
export function languageOfFolder(name: string, locales: PluginContext['locales']): string | undefined {
  const known = locales.find(({ segment }) => segment === name);
  if (known) return known.tag;
  try {
    const locale = new Intl.Locale(name.replaceAll('_', '-'));
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(locale.language) && locale.toString();
  } catch {
    return undefined;
  }
}
