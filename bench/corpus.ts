// A seeded documentation set. Its proportions follow three public multilingual sets (the Astro, Starlight and
// VitePress docs): about 6 kB and 7 code blocks a page, and about half of all code blocks repeated word for word
// in another language.
import { CODE_SAMPLES } from './code-samples.ts';

/** Files by `<locale>/<path>`. */
export type Corpus = Map<string, string | Buffer>;

export interface CorpusOptions {
  /** In each locale. */
  pages: number;
  extension: 'md' | 'mdx';
  /** Two pages in three import or define a component, the share of the Astro docs that imports one. */
  jsx: boolean;
}

const LOCALES = ['en', 'fr', 'de', 'ja', 'ar'];
const PAGES_PER_SECTION = 20;
const LATIN = 'ba co di fe ga lo mi nu pa re si to ve an er is on ul tra con'.split(' ');
const SYLLABLES: Record<string, string[]> = {
  ja: [...'設定言語翻訳頁構成表示検索のはをにがでするた'],
  ar: [...'ابتجدرسعفقلمنهوي'],
};

function seeded(text: string): (below: number) => number {
  let state = [...text].reduce((hash, char) => Math.imul(hash ^ (char.codePointAt(0) ?? 0), 16777619), 2166136261);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

function writer(locale: string, seed: string | number) {
  const pick = seeded(`${locale}:${seed}`);
  const syllables = SYLLABLES[locale] ?? LATIN;
  const word = () => Array.from({ length: 2 + pick(2) }, () => syllables[pick(syllables.length)]).join('');
  const words = (count: number) => Array.from({ length: count }, word).join(locale === 'ja' ? '' : ' ');
  return { word, words };
}

const pathOf = (page: number, { extension }: CorpusOptions) =>
  `section-${Math.floor(page / PAGES_PER_SECTION)}/page-${page}.${extension}`;

function codeBlock(locale: string, page: number, index: number): string {
  const names = Array.from({ length: 4 }, writer('en', `code:${page}:${index}`).word);
  const isTranslated = index < 3;
  const note = writer(isTranslated ? locale : 'en', `note:${page}:${index}`).words(5);
  return `\`\`\`${CODE_SAMPLES[(page + index) % CODE_SAMPLES.length]?.(names, note)}\n\`\`\``;
}

function pageText(locale: string, page: number, options: CorpusOptions): string {
  const { word, words } = writer(locale, page);
  const link = (step: number) => `[${words(2)}](../${pathOf((page + step) % options.pages, options)})`;
  const parts = [`---\ntitle: "${words(3)} ${page}"\ndescription: "${words(12)}"\n---`, words(40)];
  if (options.jsx && page % 3 !== 0) {
    const defined = `export const Note = ({ text }) => <aside data-page={${page} + 1}>{text}</aside>;`;
    parts.push(page % 3 === 1 ? "import Note from '../_note.mdx';" : defined, `<Note text="${words(20)}" />`);
  }
  for (const index of CODE_SAMPLES.keys()) {
    parts.push(
      `${index % 3 === 2 ? '###' : '##'} ${words(3)} ${index}`,
      `${words(52)} \`${word()}\` ${words(16)} **${words(2)}** ${words(16)} ${link(index * 7 + 1)}.`,
      codeBlock(locale, page, index),
    );
  }
  const four = (line: () => string) => Array.from({ length: 4 }, line).join('\n');
  parts.push(
    four(() => `- ${words(8)}`),
    `| ${word()} | ${word()} |\n| --- | --- |\n${four(() => `| ${word()} | ${words(6)} |`)}`,
  );
  return `${parts.join('\n\n')}\n`;
}

export function generateCorpus(options: CorpusOptions): Corpus {
  const corpus: Corpus = new Map();
  for (const locale of LOCALES) {
    for (let page = 0; page < options.pages; page++)
      corpus.set(`${locale}/${pathOf(page, options)}`, pageText(locale, page, options));
    if (options.jsx) corpus.set(`${locale}/_note.mdx`, '<aside>{props.text}</aside>\n');
  }
  return corpus;
}

export const pagesOf = (corpus: Corpus): string[] =>
  [...corpus.keys()].filter((file) => /\/[^_/][^/]*\.mdx?$/.test(file));

/** English first. */
export const localesOf = (corpus: Corpus): string[] => [
  ...new Set(['en', ...pagesOf(corpus).map((file) => file.slice(0, file.indexOf('/')))]),
];
