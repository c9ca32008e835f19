import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Files, POSTS, REPOSITORY } from './support/site.ts';

const WORDS = {
  en: ['Hello, world', 'Why we wrote it', 'Every page is a file, and every language is a folder.', 'News'],
  ar: ['مرحبًا بالعالم', 'لماذا كتبناه', 'كل صفحة ملف، وكل لغة مجلد.', 'أخبار'],
  ja: ['はじめまして', '作った理由', 'ページはファイルで、言語はフォルダーです。', 'お知らせ'],
};

function postsIn([locale, [title, heading, sentence, news]]: [string, string[]]): [string, string][] {
  const body = `${sentence}\n\n{/* truncate */}\n\n## ${heading}\n\n${`${sentence} `.repeat(12)}\n\n:::tip\n${sentence}\n:::`;
  const tabs = `<Tabs>\n<Tab label="npm">\n\n\`\`\`sh\nnpm start\n\`\`\`\n\n</Tab>\n<Tab label="pnpm">pnpm start</Tab>\n</Tabs>`;
  const front = locale === 'en' ? 'tags: [news, C++]\nauthors: [team, Guest]\ncover: ./cover.png\n' : '';
  const notes = [1, 2, 3].map((number): [string, string] => [
    `${locale}/2024-0${number}-01-note-${number}.md`,
    `---\ntitle: ${heading} ${number}\nauthors: team\ntags: ${number === 1 ? 'C#' : 'news'}\n---\n${sentence}`,
  ]);
  return [
    ...notes,
    [`${locale}/2024-06-01-hello/index.mdx`, `---\ntitle: ${title}\n${front}---\n${body}\n\n## npm\n\n${tabs}`],
    [`${locale}/tags.yml`, `news:\n  label: ${news}\n  description: ${sentence}`],
  ];
}

/** Four posts in English, Arabic and Japanese, and one in French whose title is full of signs. */
export const BLOG_FILES: Files = Object.fromEntries(
  [
    ...Object.entries(WORDS).flatMap(postsIn),
    ['en/2024-06-01-hello/cover.png', readFileSync(join(REPOSITORY, 'public/social.png'))],
    ['fr/2024-06-01-hello.md', `---\ntitle: 'Bonjour </script> & "$1"'\nslug: café\n---\nUn texte.`],
    [
      'authors.yml',
      'team:\n  name: Acme\n  title: The team\n  description: We make Acme.\n  socials:\n    github: acme',
    ],
  ].map(([file, content]) => [`${POSTS}/${file}`, content]),
);
