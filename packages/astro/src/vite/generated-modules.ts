import type { Site } from '../site.ts';
import { DICTIONARY_MODULE } from './dictionary.ts';
import { INDEX_MODULE, indexSource, moduleIdOf, moduleSource } from './page-modules.ts';
import { siteModules } from './site-modules.ts';

/** Something that changes with each module that is made from the site's content, by the module's id. */
export function generatedModules(site: Site): Map<string, string> {
  const { content } = site;
  const bundled = [...content.resources.values()].filter(
    ({ source, page }) => !page || source.document.esm !== undefined,
  );
  return new Map([
    [DICTIONARY_MODULE, JSON.stringify([...content.tables])],
    [INDEX_MODULE, indexSource(site)],
    ...siteModules(site),
    ...bundled.map((from) => [moduleIdOf(content.root, from.file), moduleSource(from)] as const),
  ]);
}
