import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadBlog, post, postAt, titlesAt } from '../../test/blog.ts';
import { htmlAt, pathsOf, problemsIn, redirectsOf, routeAt } from '../../test/site.ts';

const three = {
  'en/2024-01-01-first.md': post('title: First\ntags: news'),
  'en/second/index.mdx': post('title: Second\ndate: 2024-02-01'),
  'en/2020-01-01-third.md': post('title: Third\ndate: 2024-03-01'),
  'fr/2024-01-01-first.md': post('title: Premier\nslug: premier'),
};

describe('the pages of a blog', () => {
  test('each locale has its list, tags, archive and posts, the newest first', async () => {
    const blog = await loadBlog(three, { blog: { pageSize: 2 } });
    expect(pathsOf(blog).join(' ')).toBe(
      '/en /en/archive /en/first /en/page/2 /en/second /en/tags /en/tags/news /en/third ' +
        '/fr /fr/archive /fr/premier /fr/tags /fr/tags/news',
    );
    expect([titlesAt(blog, '/en'), titlesAt(blog, '/en/page/2')]).toEqual([['Third', 'Second'], ['First']]);
    expect(problemsIn(blog)).toEqual([]);
  });

  test('the path words can be changed, which frees the usual ones', async () => {
    const paths = { page: 'p', tags: 'thèmes', archive: 'all', authors: 'by' };
    const files = { 'en/archive.md': post('tags: a\nauthor: b'), 'en/tags.md': post('') };
    const blog = await loadBlog(files, { blog: { pageSize: 1, paths } });
    expect(pathsOf(blog).join(' ')).toBe(
      '/en /en/all /en/archive /en/by /en/by/b /en/p/2 /en/tags /en/thèmes /en/thèmes/a',
    );
  });

  test.each([
    { slug: 'tags', word: 'tags' },
    { slug: 'Archive', word: 'archive' },
    { slug: 'page/9', word: 'page' },
  ])('the slug $slug is an error that names the option to change', async ({ slug, word }) => {
    expect(problemsIn(await loadBlog({ 'en/a.md': post(`title: A\nslug: ${slug}`) }))).toEqual([
      `en/a.md:3 The slug "${slug}" collides with the blog's own /${word}. ` +
        `Give the post another name or slug, or change "blog.paths.${word}" in the config.`,
    ]);
  });

  test('the switcher leads to the same post, tag or archive, or else to the locale’s home', async () => {
    const blog = await loadBlog(three, { blog: { pageSize: 2 } });
    const from = ['/en/first', '/en/tags/news', '/en/archive', '/en/second', '/en/page/2'];
    expect(from.map((path) => routeAt(blog, path).switchUrls.fr).join(' ')).toBe(
      '/fr/premier /fr/tags/news /fr/archive /fr /fr',
    );
  });

  test('a post’s URL without a locale resolves, by either slug', async () => {
    const targets = { en: '/en/first', fr: '/fr/premier' };
    expect(redirectsOf(await loadBlog(three))).toMatchObject({ '/first': targets, '/premier': targets });
  });

  test('a post shown as a fallback is listed, and its canonical URL is the source’s', async () => {
    const blog = await loadBlog(three, { i18n: { showUntranslated: true, hideDefaultLocale: true } });
    expect(titlesAt(blog, '/fr')).toEqual(['Third', 'Second', 'Premier']);
    expect(postAt(blog, '/fr/second')).toMatchObject({
      canonical: 'https://blog.acme.example/second',
      indexed: false,
      post: { lang: 'en' },
    });
  });
});

describe('a post', () => {
  test.each(['Pacific/Kiritimati', 'America/Adak'])('keeps its day when built in %s', async (zone) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const blog = await loadBlog({ 'en/a.md': post('date: 2024-03-04'), 'en/2024-12-31-b.md': post('') });
    expect(['/en/a', '/en/b'].map((path) => postAt(blog, path).post.date?.day)).toEqual(['2024-03-04', '2024-12-31']);
  });

  test('with the date 03/04/2026 is an error that names both readings', async () => {
    expect(problemsIn(await loadBlog({ 'en/a.md': post('date: 03/04/2026') }))).toEqual([
      expect.stringMatching(/^en\/a.md:2 .*March 4, 2026 \(2026-03-04\) or April 3, 2026 \(2026-04-03\)/),
    ]);
  });

  test('that is a draft or dated in the future is shown only in dev, with its translations', async () => {
    const files = {
      'en/now.md': post(''),
      'en/draft.md': post('draft: true'),
      'fr/draft.md': post(''),
      'en/2999-01-01-later.md': post('tags: secret'),
    };
    expect(pathsOf(await loadBlog(files))).toEqual(['/en', '/en/archive', '/en/now', '/en/tags']);
    const dev = await loadBlog(files, {}, { preview: true });
    expect(titlesAt(dev, '/en')).toEqual(['Later', 'Now', 'Draft']);
    expect(postAt(dev, '/en/later').scheduled).toBe(true);
  });

  test.each([
    { file: 'a.md', text: 'One.\n\n*Two*.\n\n<!-- truncate -->\n\nThree.', excerpt: 'One. Two.' },
    { file: 'a.mdx', text: 'One.\n\nTwo.\n\n{/* truncate */}\n\nThree.', excerpt: 'One. Two.' },
    { file: 'a.md', text: '# Title\n\nOne.\n\nThree.', excerpt: 'One.' },
    { file: 'a.md', text: post('description: Given.', 'One.\n\nThree.'), excerpt: 'Given.' },
  ])('has the excerpt "$excerpt", and its page is whole', async ({ file, text, excerpt }) => {
    const blog = await loadBlog({ [`en/${file}`]: text });
    expect(postAt(blog, '/en/a').post.excerpt).toBe(excerpt);
    expect(htmlAt(blog, '/en/a')).toContain('<p>Three.</p>');
  });

  test.each([
    { language: 'English', text: 'word '.repeat(1100), minutes: 5 },
    { language: 'Japanese', text: 'これは日本語の文です。'.repeat(300), minutes: 6 },
    { language: 'Thai', text: 'ภาษาไทยไม่'.repeat(440), minutes: 4 },
  ])('in $language takes $minutes minutes to read', async ({ text, minutes }) => {
    expect(postAt(await loadBlog({ 'en/a.md': text }), '/en/a').post.minutes).toBe(minutes);
  });

  test('leads to its neighbours, and to the posts with the most tags in common, nearest first', async () => {
    const tags = ['x, y', 'x', 'x', 'z', 'x, y', 'x'];
    const files = Object.fromEntries(tags.map((list, at) => [`en/2024-01-1${at}-p${at}.md`, post(`tags: ${list}`)]));
    const { newer, older, related } = postAt(await loadBlog(files), '/en/p4');
    expect([newer?.href, older?.href]).toEqual(['/en/p5', '/en/p3']);
    expect(related.map(({ id }) => id)).toEqual(['p0', 'p5', 'p2']);
  });

  test('that is unlisted is in no list, and neither are the tags that it alone has', async () => {
    const blog = await loadBlog({ 'en/a.md': post(''), 'en/b.md': post('unlisted: true\ntags: secret') });
    expect(titlesAt(blog, '/en/archive')).toEqual(['A']);
    expect(routeAt(blog, '/en/tags')).toMatchObject({ tags: [] });
    for (const path of ['/en/b', '/en/tags/secret'])
      expect(routeAt(blog, path)).toMatchObject({ hidden: true, indexed: false });
  });
});
