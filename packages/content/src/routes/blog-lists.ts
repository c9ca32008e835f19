import type { Describe, Shelf } from './blog-shelf.ts';
import type { Planner } from './planner.ts';
import { joinPath } from './urls.ts';

/** Keeps `C#` from being shown as `#C` inside a right-to-left sentence. */
const isolated = (text: string) => `\u2068${text}\u2069`;

export function describeList({ config, urls, t }: Planner['input'], page: number): Describe {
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

/** The pages of tags and authors, their indexes, and the archive. A term of unlisted posts alone is unlisted too. */
export function describeTerms({ config, t }: Planner['input'], shelves: readonly Shelf[]): Describe[] {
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
          isHidden: posts.length === 0,
          description: tag.description,
          title: t(locale, 'blog.tagged', { tag: locale.direction === 'rtl' ? isolated(tag.label) : tag.label }),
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
          isHidden: posts.length === 0,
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
    ({ locale, authors }) =>
      authors.length > 0
        ? {
            rest: joinPath(paths.authors),
            title: t(locale, 'post.authors'),
            route: (base) => ({ ...base, kind: 'authors', authors }),
          }
        : undefined,
    ...keysOf('tags').map(tagPage),
    ...keysOf('authors').map(authorPage),
  ];
}
