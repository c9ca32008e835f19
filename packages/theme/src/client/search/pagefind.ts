interface Section {
  title: string;
  url: string;
  excerpt: string;
  locations: number[];
  anchor?: unknown;
}

interface PageData {
  url: string;
  excerpt: string;
  meta: { title?: string; trail?: string };
  sub_results: Section[];
}

interface Pagefind {
  options(options: object): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<PageData> }[] }>;
}

/** One page that matches, at its best section. */
export interface Hit {
  url: string;
  title: string;
  trail: string;
  section?: string;
  /** Escaped text, with `<mark>` around each match. */
  excerpt: string;
}

function toHit({ url, excerpt, meta, sub_results: sections }: PageData, query: string): Hit {
  const { title = '', trail = '' } = meta;
  const has = (text: string) => Number(text.toLowerCase().includes(query.toLowerCase()));
  const [best] = sections.toSorted((a, b) => has(b.title) - has(a.title) || b.locations.length - a.locations.length);
  if (!best?.anchor || has(title)) return { url, title, trail, excerpt };
  return { url: best.url, title, trail, section: best.title, excerpt: best.excerpt };
}

/** The index in `folder`. A load that failed is tried again at the next search. */
export function openIndex(folder: string) {
  let library: Promise<Pagefind> | undefined;
  let attempts = 0;

  async function load(): Promise<Pagefind> {
    const pagefind: Pagefind = await import(
      /* @vite-ignore */ `${folder}pagefind.js${attempts++ ? `?${attempts}` : ''}`
    );
    await pagefind.options({ basePath: folder, baseUrl: '/', excerptLength: 22, noWorker: true });
    return pagefind;
  }

  return {
    async search(query: string): Promise<(() => Promise<Hit>)[]> {
      try {
        library ??= load();
        const { results } = await (await library).search(query);
        return results.map((result) => async () => toHit(await result.data(), query));
      } catch (error) {
        library = undefined;
        throw error;
      }
    },
  };
}
