import { formatMessage } from '@explainer/i18n/internal';
import type { AppContent } from '../app-content.ts';
import { pictureOf } from '../links/assets.ts';
import type { Resources } from '../links/resources.ts';
import { anchorsOf } from '../markdown/anchors.ts';
import { append, type Call, type Draft, type Gap, type Heading, type Part, type Props } from '../markdown/document.ts';
import { escapeHtml } from '../markdown/html.ts';
import type { Route } from '../routes/route.ts';

/** A file as one route shows it. */
export interface Showing {
  content: AppContent;
  route: Route;
  from: Resources;
}

const attributes = (values: Record<string, string | number | undefined>) =>
  Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(String(value))}"`))
    .join('');

function linkAt({ content, route, from }: Showing, index: number) {
  const reference = from.source.document.references[index];
  return reference ? content.links.resolve(reference, route, from) : { href: '' };
}

function imageProps(showing: Showing, index: number, sized = false) {
  const { from, content } = showing;
  const asset = from.assets.get(from.source.document.references[index]?.url ?? '');
  if (!asset) return { src: linkAt(showing, index).href };
  const { src, srcset, width, height } = pictureOf(asset, content.urls);
  const sizes = srcset && '(min-width: 50rem) 46rem, 100vw';
  return { src, srcset, sizes, ...(sized ? {} : { width, height }) };
}

/** The HTML that goes into a gap. */
export function fillGap(showing: Showing, gap: Gap): string {
  const { content, route, from } = showing;
  switch (gap.kind) {
    case 'url': {
      const { href, hreflang } = linkAt(showing, gap.reference);
      return attributes({ [gap.attribute]: href, hreflang });
    }
    case 'image':
      return attributes(imageProps(showing, gap.reference, gap.sized));
    case 'heading': {
      const alias = route.source?.file === from.file ? anchorsOf(route.source, route.original).get(gap.id) : undefined;
      return alias ? `${attributes({ 'data-anchor': alias })}><span${attributes({ id: alias })}></span>` : '>';
    }
    case 'string':
      return escapeHtml(formatMessage(content.tables.get(route.contentLocale.tag)?.[gap.key] ?? ''));
  }
}

/** A call's props, with its links resolved. */
export function propsOf(showing: Showing, { name, props, links = {}, sized }: Call): Props {
  const resolved = Object.entries(links).map(([prop, index]) => {
    if (name === 'img') return imageProps(showing, index, sized);
    const { href, hreflang } = linkAt(showing, index);
    return { [prop]: href, hreflang };
  });
  return Object.assign({}, props, ...resolved);
}

/** Finishes drafts for one route. They must hold no JavaScript: that is printed by the page's module. */
export function toParts(showing: Showing, drafts: readonly Draft[]): Part[] {
  const parts: Part[] = [];
  for (const draft of drafts) {
    if (typeof draft === 'string') append(parts, draft);
    else if (draft.kind === 'call')
      parts.push({ name: draft.name, props: propsOf(showing, draft), parts: toParts(showing, draft.parts) });
    else if (draft.kind !== 'script') append(parts, fillGap(showing, draft));
  }
  return parts;
}

/** The second- and third-level headings of a page, with those of its partials where they are used. */
export function outlineOf(content: AppContent, file: string, above: readonly string[] = []): Heading[] {
  const from = content.resources.get(file);
  if (!from || above.includes(file)) return [];
  const { parts, headings } = from.source.document;
  const read = (draft: Draft): Heading[] => {
    if (typeof draft === 'string') return [];
    if (draft.kind === 'heading')
      return headings.filter(({ id, depth }) => id === draft.id && (depth === 2 || depth === 3)).slice(0, 1);
    const partial = draft.kind === 'script' ? partialNamed(from, draft.name) : undefined;
    if (partial) return outlineOf(content, partial, [...above, file]);
    return 'parts' in draft && draft.name !== 'Tabs' ? draft.parts.flatMap(read) : [];
  };
  return parts.flatMap(read);
}

/** The file that a component's name was imported from. */
export function partialNamed({ source, imports }: Resources, name: string | undefined): string | undefined {
  const entry = source.document.imports.find(({ as }) => as && as === name);
  return entry && imports.get(entry.name);
}
