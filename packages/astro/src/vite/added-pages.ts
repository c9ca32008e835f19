import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { normalizePath } from 'vite';
import type { Site } from '../site.ts';

/** A component that uses one of these prints the site's frame itself. */
const FRAMES = /['"]@theme(-\w+)?\/(Layout|MDXPage)['"]/;

/**
 * A module for the component of each plugin route. It is MDX, since a hydration directive needs a compiler,
 * and since Astro can keep such a module's styles to the pages that show it.
 */
export function addedPageModules({ added, content, appFolder }: Site) {
  return [...new Set(added.pages.map(({ component }) => component))].map((component) => {
    const directive = component.endsWith('.astro') ? '' : 'client:load';
    const name = hash('sha1', normalizePath(relative(content.root, component))).slice(0, 10);
    return {
      component,
      id: normalizePath(join(appFolder, '.astro', `route-${name}.mdx`)),
      hasFrame: FRAMES.test(readFileSync(component, 'utf8')),
      source: `import Page from ${JSON.stringify(normalizePath(component))};\n\n<Page {...props.data} ${directive} />\n`,
    };
  });
}
