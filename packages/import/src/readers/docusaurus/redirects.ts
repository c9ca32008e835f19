import type { OldSite, Section } from '../../site.ts';
import { asList, asRecord } from '../../source/values.ts';
import { configFileOf, type Setup } from './setup.ts';

/** What `plugin-client-redirects` made: its list, and what `createRedirects` gives for each page. */
export function readRedirects(setup: Setup, sections: readonly Section[]): OldSite['redirects'] {
  const { source, folder, defaultLocale } = setup;
  const urls = sections.flatMap(({ pages }) =>
    pages.flatMap(({ locale, role, urls: own }) => (locale === defaultLocale && role !== 'partial' ? own : [])),
  );
  const pairs = setup
    .instancesOf('client-redirects')
    .flatMap(({ redirects, createRedirects }) => [
      ...asList(redirects).map(asRecord),
      ...(typeof createRedirects === 'function' ? urls.map((to) => ({ from: createRedirects(to), to })) : []),
    ]);
  if (pairs.some(({ from }) => asList(from).some((path) => typeof path !== 'string')))
    source.note(
      'skipped',
      configFileOf(source, folder) ?? folder,
      'Some redirects are computed by code, which is not run.',
    );
  return pairs.flatMap(({ from, to }) =>
    asList(from).flatMap((path): [string, string][] => (typeof path === 'string' ? [[path, String(to)]] : [])),
  );
}
