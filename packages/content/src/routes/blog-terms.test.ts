import { expect, test } from 'vitest';
import { loadBlog, post, postAt, titlesAt } from '../../test/blog.ts';
import { pathsOf, problemsIn, routeAt } from '../../test/site.ts';

const AUTHORS = 'team:\n  name: The Team\n  title: Makers\n  image_url: /team.png\n  socials:\n    github: "@acme"\n';

test('tags that differ only in signs, and tags in other scripts, each have their own page', async () => {
  const tags = ['C', 'C++', 'C#', 'c-sharp', '.NET', 'net', 'a b', 'a-b', 'a/b', 'a?', '..', '日本語', 'عربي', '🚀'];
  const blog = await loadBlog({ 'en/a.md': post(`tags: ${JSON.stringify(tags)}`) });
  const pages = postAt(blog, '/en/a').post.tags.map(({ href }) => routeAt(blog, blog.urls.pathOf(href)));
  expect(pages.map((page) => page.kind === 'tag' && page.tag.label)).toEqual(tags);
  expect(problemsIn(blog)).toEqual([]);
});

test('tags that differ only in case are one tag', async () => {
  const blog = await loadBlog({ 'en/a.md': post('tags: [News, NEWS]'), 'en/b.md': post('tags: news') });
  expect(routeAt(blog, '/en/tags')).toMatchObject({ tags: [{ label: 'News', count: 2, href: '/en/tags/news' }] });
  expect(titlesAt(blog, '/en/tags/news')).toEqual(['B', 'A']);
});

test('a locale’s tags.yml translates a tag’s label and permalink, and the switcher follows', async () => {
  const blog = await loadBlog({
    'tags.yml': 'news:\n  label: What is new\n  description: Releases.\n  permalink: /new',
    'fr/tags.yml': 'news:\n  label: Nouveautés\n  permalink: nouveautés',
    'en/a.md': post('tags: news'),
    'fr/a.md': post(''),
  });
  expect(routeAt(blog, '/en/tags/new').switchUrls.fr).toBe('/fr/tags/nouveaut%C3%A9s');
  expect(routeAt(blog, '/fr/tags/nouveautés')).toMatchObject({
    tag: { label: 'Nouveautés', description: 'Releases.' },
  });
});

test('a tag’s and an author’s posts are paged, and the switcher leads to the first page of a shorter list', async () => {
  const tagged = post('tags: news\nauthor: Ada');
  const files = { 'en/a.md': tagged, 'en/b.md': tagged, 'en/c.md': tagged, 'fr/a.md': post('') };
  const blog = await loadBlog(files, { blog: { pageSize: 2, paths: { page: 'p' } } });
  for (const list of ['tags/news', 'authors/ada']) {
    expect(titlesAt(blog, `/en/${list}`)).toEqual(['C', 'B']);
    expect(titlesAt(blog, `/en/${list}/p/2`)).toEqual(['A']);
    expect(routeAt(blog, `/en/${list}/p/2`)).toMatchObject({
      pages: [`/en/${list}`, `/en/${list}/p/2`],
      switchUrls: { fr: `/fr/${list}` },
      alternates: [],
    });
  }
  expect(routeAt(blog, '/en/authors/ada/p/2').title).toBe('Ada · Page 2 of 2');
  expect(pathsOf(blog).filter((path) => path.includes('/p/'))).toHaveLength(3);
});

test('two tags with one permalink are one error, which names both', async () => {
  const blog = await loadBlog({ 'tags.yml': 'old:\n  permalink: New', 'en/a.md': post('tags: [new, old]') });
  expect(problemsIn(blog)).toEqual([
    'en/a.md:2 The tags "new" and "old" would share the page /tags/New. Give one of them another permalink in tags.yml.',
  ]);
});

test('an author has a page in each locale, translated by that locale’s authors.yml', async () => {
  const blog = await loadBlog({
    'authors.yml': AUTHORS,
    'fr/authors.yml': 'team:\n  name: L’équipe',
    'en/a.md': post('authors: team'),
    'fr/a.md': post(''),
  });
  expect(routeAt(blog, '/fr/authors/team')).toMatchObject({
    author: { label: 'L’équipe', title: 'Makers', image: '/team.png', links: [{ href: 'https://github.com/acme' }] },
    posts: [{ href: '/fr/a' }],
  });
  expect(routeAt(blog, '/en/authors')).toMatchObject({ authors: [{ label: 'The Team', count: 1 }] });
});

test('an authors.yml beside the source posts serves their translations', async () => {
  const blog = await loadBlog({ 'en/authors.yml': AUTHORS, 'en/a.md': post('authors: team'), 'fr/a.md': post('') });
  expect(postAt(blog, '/fr/a').post.authors).toMatchObject([{ label: 'The Team' }]);
});

test('an author given by key in one post and by name in another is one author', async () => {
  const blog = await loadBlog({
    'authors.yml': AUTHORS,
    'en/a.md': post('authors: [team, { name: Guest }]'),
    'en/b.md': post('author: The Team'),
  });
  expect(pathsOf(blog).filter((path) => path.includes('/authors/'))).toEqual(['/en/authors/guest', '/en/authors/team']);
  expect(titlesAt(blog, '/en/authors/team')).toEqual(['B', 'A']);
});

test('a near miss of an author’s key is a warning', async () => {
  expect(problemsIn(await loadBlog({ 'authors.yml': AUTHORS, 'en/a.md': post('authors: teem') }))).toEqual([
    'warning: en/a.md:2 The author "teem" is not in authors.yml, so it is shown as a name. Did you mean "team"?',
  ]);
});

test('an author whom only another language knows is not offered as its own correction', async () => {
  expect(
    problemsIn(await loadBlog({ 'fr/authors.yml': AUTHORS, 'fr/b.md': '', 'en/a.md': post('authors: team') })),
  ).toEqual([expect.stringContaining('shown as a name. Only another language’s authors.yml has it.')]);
});

test('an authors.yml of the wrong shape is an error with its line', async () => {
  const blog = await loadBlog({ 'authors.yml': 'team:\n  name: [a, b]\n', 'en/a.md': post('') });
  expect(problemsIn(blog)).toEqual([expect.stringMatching(/^authors.yml:2 .*team.name/)]);
});

test('a tag keeps its own direction in a right-to-left title', async () => {
  const blog = await loadBlog({ 'ar/a.md': post('tags: C++') });
  expect(routeAt(blog, '/ar/tags/c++').title).toContain('\u2068C++\u2069');
});
