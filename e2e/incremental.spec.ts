import { existsSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import * as fc from 'fast-check';
import { digestsOf } from './support/dist.ts';
import { DOCS, useSite } from './support/site.ts';

const LOCALES = ['en', 'fr', 'ja'];
const NAMES = ['a', 'b', 'c', 'guide/d', 'guide/e', 'guide/f'];
const CACHE = 'apps/docs/node_modules/.cache/explainer';

const fileOf = (locale, name) => `${DOCS}/acme/default/${locale}/${name}.mdx`;
const pageOf = (name, n) => `---
title: ${name} ${n % 2}
order: ${n % 5}
---

## Heading ${n % 3}

See [a](/acme/a#heading-0) and [d](/acme/guide/d). Text ${n}.

:::tip
\`\`\`js {${1 + (n % 2)}}
const n = ${n % 4};
n++;
\`\`\`
:::
`;

const site = useSite(
  {
    config: { i18n: { showUntranslated: true } },
    files: {
      ...Object.fromEntries(LOCALES.flatMap((locale) => NAMES.map((name) => [fileOf(locale, name), pageOf(name, 0)]))),
      [fileOf('en', 'own')]:
        "import Own from './_Own.astro';\nimport Part from './_part.mdx';\n\n# Own\n\n<Own />\n<Part />",
      [`${DOCS}/acme/default/en/_Own.astro`]: '<p>First</p><style>p { color: red }</style>',
      [fileOf('en', '_part')]: 'A part.',
    },
  },
  'created',
);

const CHANGES = {
  rewrite: (file, name, n) => site.write({ [file]: pageOf(name, n) }),
  append: (file, _, n) => site.write({ [file]: `${site.read(file)}\nMore ${n}.\n` }),
  slug: (file, _, n) => site.write({ [file]: site.read(file).replace(/^---\n(slug: .*\n)?/, `---\nslug: s${n}\n`) }),
  rename: (file, _, n) => renameSync(site.path(file), site.path(file.replace(/\.mdx$/, `-${n}.mdx`))),
  remove: (file) => rmSync(site.path(file)),
};
const targets = fc.tuple(fc.constantFrom(...LOCALES), fc.constantFrom(...NAMES), fc.nat(9999));

/** The cold build starts from nothing, and the next rebuild goes on from this rebuild's cache. */
async function expectRebuildToEqualCold() {
  await site.build();
  const rebuilt = digestsOf(site.path('apps/docs/dist'));
  renameSync(site.path(CACHE), site.path('kept'));
  for (const folder of ['dist', '.astro']) rmSync(site.path(`apps/docs/${folder}`), { recursive: true });
  await site.build();
  expect(rebuilt).toEqual(digestsOf(site.path('apps/docs/dist')));
  rmSync(site.path(CACHE), { recursive: true });
  renameSync(site.path('kept'), site.path(CACHE));
}

test.describe.configure({ mode: 'serial' });
test.beforeAll(() => site.build());

for (const seed of [1, 2]) {
  test(`a rebuild after random edits, renames and deletions is a cold build, byte for byte (seed ${seed})`, async () => {
    const changes = Object.values(CHANGES);
    const drawn = await fc.sample(targets, { seed, numRuns: changes.length, unbiased: true });
    for (const [index, [locale, name, n]] of drawn.entries()) {
      const file = fileOf(locale, name);
      (existsSync(site.path(file)) ? changes[index] : CHANGES.rewrite)(file, name, n);
    }
    site.write({ [fileOf('en', '_part')]: `Part ${seed}.` });
    await expectRebuildToEqualCold();
  });
}

// Each is changed alone, since any one of them makes every page stale and would hide a miss of another.
for (const [what, files, page, shown] of [
  ['a string', () => ({ 'i18n/fr/ui.json': '{ "nav.skip": "Sauter" }' }), 'fr/acme/own', 'Sauter'],
  [
    'the config',
    () => ({ 'explainer.config.ts': site.read('explainer.config.ts').replace('...base', "favicon: '/new.svg'") }),
    'en/acme/own',
    '/new.svg',
  ],
  [
    'a component',
    () => ({ [`${DOCS}/acme/default/en/_Own.astro`]: '<p>Second</p>', 'theme/Footer.astro': '<footer>Own</footer>' }),
    'en/acme/own',
    'Second',
  ],
]) {
  test(`so is a rebuild after a change to ${what}`, async () => {
    site.write(files());
    await expectRebuildToEqualCold();
    expect(site.read(`apps/docs/dist/${page}/index.html`)).toContain(shown);
    if (what !== 'a string') return;

    await test.step('and one whose cache is damaged', async () => {
      const sound = digestsOf(site.path('apps/docs/dist'));
      const entries = readdirSync(site.path(CACHE), { recursive: true }).map((name) => join(site.path(CACHE), name));
      const stored = entries.filter((path) => statSync(path).isFile());
      expect(stored.length).toBeGreaterThan(NAMES.length);
      for (const [index, path] of stored.entries()) writeFileSync(path, index % 2 ? '' : '<p>Damaged</p>');
      await site.build();
      expect(digestsOf(site.path('apps/docs/dist'))).toEqual(sound);
    });
  });
}
