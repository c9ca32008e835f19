import { expect, test } from 'vitest';
import { framedSource } from './bare-pages.ts';

const framed = (markup: string) =>
  `<ExplainerLayout><div class="single-column prose">${markup}</div></ExplainerLayout>`;
const IMPORT = "import ExplainerLayout from '@theme/Layout';";

test.each([
  { page: '<h1>A</h1>', result: `---\n${IMPORT}\n---\n${framed('<h1>A</h1>')}` },
  { page: '---\n---\n<h1>A</h1>', result: `---\n${IMPORT}\n---\n${framed('<h1>A</h1>')}` },
  { page: '---\nconst a = 1;\n---\n<p>{a}</p>', result: `---\n${IMPORT}const a = 1;\n---\n${framed('<p>{a}</p>')}` },
  {
    page: '\uFEFF---\r\nf();\r\n---\r\n<header />',
    result: `\uFEFF---\r\n${IMPORT}f();\r\n---\n${framed('<header />')}`,
  },
])('$page is put in the frame', ({ page, result }) => expect(framedSource(page)).toBe(result));

test.each([
  '<Layout><h1>A</h1></Layout>',
  '<style>p { margin: 0 }</style>\n<!-- <p> -->\n<Base><p>A</p></Base>',
  '<!DOCTYPE html>\n<title>A</title>',
  '<html lang="en"><body>A</body></html>',
  '---\nexport const partial = true;\n---\n<li>A</li>',
  "---\nreturn Astro.redirect('/a');\n---\n",
])('%j is left as it is', (page) => expect(framedSource(page)).toBeUndefined());
