import { readFileSync } from 'node:fs';

function astroWrapper(name: string, sources: readonly string[]): string {
  const tags = sources.flatMap((source) => source.match(/<slot\b[^>]*>/g) ?? []);
  const named = new Set(tags.flatMap((tag) => /\sname=["']([^"']+)["']/.exec(tag)?.[1] ?? []));
  const slots = [
    ...[...named].map((slot) => `<slot name="${slot}" slot="${slot}" />`),
    ...(tags.some((tag) => !/\sname=/.test(tag)) ? ['<slot />'] : []),
  ];
  const call =
    slots.length > 0
      ? [`<Original {...Astro.props}>`, ...slots.map((slot) => `  ${slot}`), '</Original>'].join('\n')
      : '<Original {...Astro.props} />';
  return `---
import Original from '@theme-original/${name}';
import type { ComponentProps } from 'astro/types';

export type Props = ComponentProps<typeof Original>;
---

${call}
`;
}

const reactWrapper = (name: string) => `import Original from '@theme-original/${name}';
import type { ComponentProps } from 'react';

export type Props = ComponentProps<typeof Original>;

export default function Wrapper(props: Props) {
  return <Original {...props} />;
}
`;

const COMPONENTS_WRAPPER = `import components from '@theme-original/MDXComponents';

/** Every page can use a component of this list without importing it. */
export default {
  ...components,
};
`;

/** A component that hands its props and slots to the one below. `files` are those below it, the topmost first. */
export function wrapperOf(name: string, files: readonly string[]): { extension: string; source: string } {
  if (name === 'MDXComponents') return { extension: '.ts', source: COMPONENTS_WRAPPER };
  if (!files[0]?.endsWith('.astro')) return { extension: '.tsx', source: reactWrapper(name) };
  const sources = files.map((file) => readFileSync(file, 'utf8'));
  return { extension: '.astro', source: astroWrapper(name, sources) };
}
