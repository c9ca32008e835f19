// Georgian has no built-in strings. This site gives it a made-up one for every key, and content without a Latin
// letter, so any Latin word on its pages is interface text that did not come from the dictionary.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { parseHTML } from 'linkedom';
import { DOCS, POSTS, REPOSITORY, useSite } from './support/site.ts';
import { STATUS } from './support/status-site.ts';
import { hydrateSwitcher } from './support/switcher.ts';

const WORD = 'სიტყვა';
const SPOKEN = ['aria-label', 'aria-description', 'aria-roledescription', 'title', 'alt', 'placeholder', 'data-copied'];
const METAS = 'meta[name=description], meta[property="og:title"], meta[property="og:description"]';
/** Code, names, and text that says it is in another language. */
const NOT_INTERFACE = 'script, style, code, kbd, [translate=no], body [lang]:not([lang=ka])';

/** A time zone, and the paths of files that the translators' dashboard names. */
const NOT_WORDS = /UTC|apps\/\S+/g;

const readJson = (file: string) => JSON.parse(readFileSync(join(REPOSITORY, file), 'utf8'));

function pseudoStrings(): string {
  const files = ['packages/i18n/src/locales/en.json', 'packages/status/src/locales/en.json', 'i18n/fr/ui.json'];
  const english = Object.assign({}, ...files.map(readJson));
  const entries = Object.entries<string | { message: string }>(english).map(([key, value]) => {
    const message = typeof value === 'string' ? value : value.message;
    const placeholders = [...message.matchAll(/\{(\w+)[,}]/g)].map(([, name]) => `{${name}}`);
    const tags = [...message.matchAll(/<(\w+)>/g)].map(([, name]) => `<${name}>${WORD}</${name}>`);
    return [key, [WORD, ...placeholders, ...tags].join(' ')];
  });
  return JSON.stringify({ ...Object.fromEntries(entries), 'site.title': WORD, 'site.announcement': WORD });
}

function latinWordsIn(html: string, inMetas = true): string[] {
  const { document } = parseHTML(html);
  const own = [...document.querySelectorAll('*')].filter((element) => !element.closest(NOT_INTERFACE));
  const texts = own.flatMap((element) => [
    ...[...element.childNodes].filter(({ nodeType }) => nodeType === 3).map(({ textContent }) => textContent),
    ...SPOKEN.map((name) => element.getAttribute(name)),
    inMetas && element.matches(METAS) ? element.getAttribute('content') : '',
  ]);
  return texts.filter((text): text is string => /[a-z]{2}/i.test(text?.replace(NOT_WORDS, '') ?? ''));
}

const BODY = [
  `${WORD}[^1]\n\n## ${WORD}\n\n- [x] ${WORD}\n- [ ] ${WORD}\n\n![${WORD}](/logo.svg)\n\n\`\`\`sh\n${WORD}\n\`\`\``,
  ...['note', 'tip', 'info', 'warning', 'danger', 'details'].map((type) => `:::${type}\n${WORD}\n:::`),
  `<Tabs><Tab label="${WORD}">${WORD}</Tab></Tabs>\n\n<Preview>${WORD}</Preview>\n\n| ${WORD} |\n| - |\n| 1 |`,
  `[^1]: ${WORD}`,
].join('\n\n');
const text = (front = '') => `---\ntitle: ${WORD}\n${front}\n---\n${BODY}`;
const post = text(`tags: ${WORD}\nauthors: ${WORD}`);

const site = useSite(() => ({
  copy: ['apps/website/src/pages', 'apps/website/src/sections', 'i18n/en', 'public', 'explainer.config.ts'],
  files: {
    'i18n/ka/ui.json': pseudoStrings(),
    'apps/website/src/content/pages/ka/1.mdx': text(),
    [`${DOCS}/${WORD}/default/en/1.mdx`]: text(),
    [`${DOCS}/${WORD}/default/en/2.mdx`]: `# ${WORD}`,
    [`${DOCS}/${WORD}/default/ka/1.mdx`]: text(),
    [`${DOCS}/${WORD}/default/ka/${WORD}/3.mdx`]: text(),
    [`${DOCS}/${WORD}/default/ka/4.mdx`]: text('unlisted: true'),
    [`${DOCS}/${WORD}/v1/ka/1.mdx`]: text(),
    [`${POSTS}/en/2024-01-01-1.mdx`]: post,
    [`${POSTS}/ka/2024-02-01-2.mdx`]: post,
    [`${STATUS}/components.yaml`]: `- { id: a, name: ${WORD}, url: 'website:/', uptime: { sla_target: 99 } }`,
    [`${STATUS}/incidents/1.md`]: `---\ntitle: ${WORD}\naffected_components: [a]\ncreated_at: 2025-01-28T10:00:00Z\n---\n${WORD}`,
  },
  config: {
    translations: { dashboard: true },
    editUrl: 'https://code.acme.test/edit',
    announcement: { text: 'News' },
    blog: { pageSize: 1 },
    i18n: { showUntranslated: true },
  },
}));

test.use({ locale: 'ka' });

test('the check finds a word in text and in an attribute', () => {
  expect(latinWordsIn(`<html><body><p title="Close">${WORD} <b>Next</b></p></body></html>`)).toEqual(['Close', 'Next']);
});

for (const [app, least] of Object.entries({ docs: 8, blog: 10, website: 5 })) {
  test(`no page of the ${app} has untranslated interface text`, () => {
    const folder = `apps/${app}/dist/ka`;
    const files = readdirSync(site.path(folder), { recursive: true, encoding: 'utf8' });
    const pages = files.filter((file) => file.endsWith('.html'));
    expect(pages.length).toBeGreaterThanOrEqual(least);
    const found = pages.flatMap((file) =>
      latinWordsIn(site.read(`${folder}/${file}`)).map((word) => `${file}: ${word}`),
    );
    expect(found).toEqual([]);
  });
}

// Link previews are made without running scripts, so their tags stay in the default language.
test('nor have the pages that swap their language, before or after hydration', async ({ page }) => {
  for (const url of [site.urls.website, ...Object.values(site.urls).map((app) => `${app}/404.html`)]) {
    await page.goto(url);
    expect(latinWordsIn(await page.content(), false), url).toEqual([]);
    await hydrateSwitcher(page);
    expect(latinWordsIn(await page.content(), false), url).toEqual([]);
  }
});

test('nor have the filter and the search, with results or without', async ({ page }) => {
  for (const query of [WORD, '999']) {
    await page.goto(`${site.urls.blog}/ka?q=${query}`);
    await expect(page.getByRole('main').getByRole('status')).toContainText(WORD);
    expect(latinWordsIn(await page.content())).toEqual([]);

    await page.goto(`${site.urls.docs}/ka/${WORD}/1`);
    await page.keyboard.press('Control+k');
    await page.keyboard.insertText(query);
    await expect(page.getByRole('dialog').getByRole('status')).toHaveText(/\d/);
    expect(latinWordsIn(await page.content())).toEqual([]);
  }
});
