import { hash } from 'node:crypto';
import { join, relative } from 'node:path';
import { normalizePath } from 'vite';
import { printsFrame } from '../plugins/route-component.ts';
import type { Site } from '../site.ts';

/**
 * A module for the component of each plugin route. It is MDX, since a hydration directive needs a compiler,
 * and since Astro can keep such a module's styles to the pages that show it.
 */
export function addedPageModules({ added, content: { root }, theme, appFolder }: Site) {
  return [...new Set(added.pages.map(({ component }) => component))].map((component) => {
    const directive = component.endsWith('.astro') ? '' : 'client:load';
    const name = hash('sha1', normalizePath(relative(root, component))).slice(0, 10);
    return {
      component,
      id: normalizePath(join(appFolder, '.astro', `route-${name}.mdx`)),
      hasFrame: printsFrame(component, root, theme),
      source: `import Page from ${JSON.stringify(normalizePath(component))};\n\n<Page {...props.data} ${directive} />\n`,
    };
  });
}
