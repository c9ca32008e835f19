import type { Hit } from './pagefind.ts';

function element(tag: string, className: string, ...children: (string | Node)[]): HTMLElement {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

/** Only `<mark>` is markup in an excerpt. Everything else is the page's own text. */
function excerptNodes(excerpt: string): (string | Node)[] {
  return excerpt.split(/<\/?mark>/).map((piece, index) => {
    const text = piece.replace(/&(lt|gt|quot|amp);/g, (entity) => ENTITIES[entity] ?? entity);
    return index % 2 ? element('mark', '', text) : text;
  });
}

export function resultItem({ url, title, trail, section, excerpt }: Hit, id: string): HTMLElement {
  const lines = [
    element('span', 'search-trail', section ? `${trail} › ${title}` : trail),
    element('span', 'search-title', section ?? title),
    element('span', 'search-excerpt', ...excerptNodes(excerpt)),
  ];
  for (const line of lines) line.dir = 'auto';
  return Object.assign(element('a', '', ...lines), {
    id,
    href: url,
    role: 'option',
    tabIndex: -1,
    ariaSelected: 'false',
  });
}
