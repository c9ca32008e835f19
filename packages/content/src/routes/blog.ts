import type { Locale } from '@explainer/i18n/internal';
import type { Blog } from '../catalog/blog.ts';
import { type Page, pickTranslation, type Translation } from '../catalog/catalog.ts';
import { isFuture } from '../catalog/collection.ts';
import { compareNames } from '../catalog/names.ts';
import { BlogTerms } from './blog-terms.ts';
import type { Member, Planner } from './planner.ts';
import { readingMinutes } from './reading-time.ts';
import type { BlogLinks, Picture, PostSummary, Route, RouteBase, Term } from './route.ts';
import { joinPath } from './urls.ts';

export const FEED_FILE = 'rss.xml';
export const POST_INDEX_FILE = 'posts.json';
const RELATED_POSTS = 3;

export interface BlogInput {
  blog: Blog;
  coverOf(source: Translation): Picture | undefined;
  now: Date;
}

/** The blog as one locale shows it. */
interface Shelf {
  locale: Locale;
  terms: BlogTerms;
  links: BlogLinks;
  entries: Map<Page, { source: Translation; post: PostSummary }>;
  /** Newest first, without unlisted posts. */
  listed: PostSummary[];
  /** The tags that have a listed post, most used first. */
  tags: Term[];
}

const newestFirst = (a: PostSummary, b: PostSummary) =>
  (b.date?.instant ?? '').localeCompare(a.date?.instant ?? '') || compareNames(b.id, a.id);

function createShelf(planner: Planner, { blog, coverOf }: BlogInput, locale: Locale): Shelf {
  const { urls, config } = planner.input;
  const terms = new BlogTerms(planner, blog, locale);
  const entries: Shelf['entries'] = new Map();
  for (const page of blog.pages.values()) {
    const source = pickTranslation(page, planner.shown(locale));
    if (!source) continue;
    const { href, url } = urls.place(locale, source.slug);
    const { excerpt, isTruncated } = source.document;
    const post = {
      id: page.id,
      title: source.title,
      href,
      url,
      excerpt: isTruncated ? excerpt : (source.data.description ?? excerpt),
      lang: source.locale.tag,
      direction: source.locale.direction,
      date: source.data.date,
      minutes: readingMinutes(source.document),
      cover: coverOf(source),
      tags: terms.tagsOf(source),
      authors: terms.authorsOf(page, source),
    };
    entries.set(page, { source, post });
  }
  const pageHref = (rest: string) => urls.place(locale, rest).href;
  const fileHref = (name: string) => urls.fileHref(urls.place(locale, name).path);
  const { tags, archive } = config.blog.paths;
  return {
    locale,
    terms,
    entries,
    links: {
      home: pageHref('/'),
      tags: pageHref(tags),
      archive: pageHref(archive),
      feed: fileHref(FEED_FILE),
      index: fileHref(POST_INDEX_FILE),
    },
    listed: [...entries.values()].flatMap(({ source, post }) => (source.data.unlisted ? [] : [post])).sort(newestFirst),
    tags: [...terms.tags.values()]
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count || compareNames(a.label, b.label)),
  };
}

/** The posts that share the most tags with `post`, the newer first among equals. */
function relatedTo(post: PostSummary, listed: readonly PostSummary[]): PostSummary[] {
  const shared = (other: PostSummary) => other.tags.filter((tag) => post.tags.includes(tag)).length;
  const candidates = listed.filter((other) => other !== post && shared(other) > 0);
  return candidates.sort((a, b) => shared(b) - shared(a)).slice(0, RELATED_POSTS);
}

/** One locale's page of a family, or nothing if that locale has none. */
type Describe = (
  shelf: Shelf,
) => (Omit<Member, 'locale'> & { route(base: RouteBase & { blog: BlogLinks }): Route }) | undefined;

function describePost(page: Page, now: Date): Describe {
  return ({ entries, listed, locale }) => {
    const entry = entries.get(page);
    if (!entry) return undefined;
    const { source, post } = entry;
    const at = listed.indexOf(post);
    const linkTo = (other: PostSummary | undefined) =>
      at < 0 || !other
        ? undefined
        : { label: other.title, href: other.href, lang: other.lang === locale.tag ? undefined : other.lang };
    const neighbours = {
      newer: linkTo(listed[at - 1]),
      older: linkTo(listed[at + 1]),
      related: relatedTo(post, listed),
    };
    return {
      source,
      rest: joinPath(source.slug),
      title: source.title,
      description: source.data.description ?? post.excerpt,
      route: (base) => ({ ...base, ...neighbours, kind: 'post', source, post, scheduled: isFuture(post.date, now) }),
    };
  };
}

function describeList({ config, urls, t }: Planner['input'], page: number): Describe {
  const { pageSize, paths } = config.blog;
  const restOf = (number: number) => (number === 1 ? '/' : joinPath(paths.page, String(number)));
  return ({ listed, locale, tags }) => {
    const total = Math.max(1, Math.ceil(listed.length / pageSize));
    if (page > total) return undefined;
    const pages = Array.from({ length: total }, (_, index) => urls.place(locale, restOf(index + 1)).href);
    const posts = listed.slice((page - 1) * pageSize, page * pageSize);
    return {
      rest: restOf(page),
      title: page === 1 ? t(locale, 'nav.blog') : t(locale, 'blog.pageOf', { page, total }),
      description: t(locale, 'index.description'),
      route: (base) => ({ ...base, kind: 'post-list', posts, tags, page, pages }),
    };
  };
}

function describeTerms({ config, t }: Planner['input'], shelves: readonly Shelf[]): Describe[] {
  const { paths } = config.blog;
  const keysOf = (kind: 'tags' | 'authors') => [...new Set(shelves.flatMap(({ terms }) => [...terms[kind].keys()]))];
  const tagPage =
    (key: string): Describe =>
    ({ terms, listed, locale }) => {
      const tag = terms.tags.get(key);
      const posts = listed.filter(({ tags }) => tag && tags.includes(tag));
      return (
        tag && {
          rest: tag.rest,
          description: tag.description,
          title: t(locale, 'blog.tagged', { tag: tag.label }),
          route: (base) => ({ ...base, kind: 'tag', tag, posts }),
        }
      );
    };
  const authorPage =
    (key: string): Describe =>
    ({ terms, listed }) => {
      const author = terms.authors.get(key);
      const posts = listed.filter(({ authors }) => author && authors.includes(author));
      return (
        author && {
          rest: author.rest,
          description: author.description,
          title: author.label,
          route: (base) => ({ ...base, kind: 'author', author, posts }),
        }
      );
    };
  return [
    ({ locale, tags }) => ({
      rest: joinPath(paths.tags),
      title: t(locale, 'blog.tags'),
      route: (base) => ({ ...base, kind: 'tags', tags }),
    }),
    ({ locale, listed }) => ({
      rest: joinPath(paths.archive),
      title: t(locale, 'blog.archive'),
      route: (base) => ({ ...base, kind: 'archive', posts: listed }),
    }),
    ...keysOf('tags').map(tagPage),
    ...keysOf('authors').map(authorPage),
  ];
}

/** A post may not take the blog's own paths, even those that no page has yet, such as `page/9`. */
function isReserved(planner: Planner, { slug, file, lines }: Translation): boolean {
  const [word = ''] = slug.toLowerCase().split('/');
  const option = Object.entries(planner.input.config.blog.paths).find(([, path]) => path.toLowerCase() === word)?.[0];
  if (!option && !['', FEED_FILE, POST_INDEX_FILE].includes(word)) return false;
  const hint = `Give the post another name or slug${option ? `, or change "blog.paths.${option}" in the config` : ''}.`;
  planner.report({
    file,
    line: lines.slug ?? 1,
    message: `The slug "${slug}" collides with the blog's own /${word}.`,
    hint,
  });
  return true;
}

export function planBlog(planner: Planner, input: BlogInput): void {
  const { locales, urls, config } = planner.input;
  for (const locale of locales) planner.setHome(urls.place(locale, '/'));
  const shelves = locales.map((locale) => createShelf(planner, input, locale));

  function add(describe: Describe, page?: Page): void {
    const members = shelves.flatMap((shelf) => {
      const member = describe(shelf);
      return member ? [{ ...member, locale: shelf.locale, blog: shelf.links }] : [];
    });
    planner.addFamily(members, (base, { route, blog }) => route({ ...base, blog }), { page });
  }

  const longest = Math.max(1, ...shelves.map(({ listed }) => listed.length));
  for (let page = 1; page <= Math.ceil(longest / config.blog.pageSize); page++) add(describeList(planner.input, page));
  for (const describe of describeTerms(planner.input, shelves)) add(describe);
  for (const page of input.blog.pages.values()) {
    const reserved = [...page.translations.values()].filter((source) => isReserved(planner, source));
    if (reserved.length === 0) add(describePost(page, input.now), page);
  }
}
