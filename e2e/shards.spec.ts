import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { digestsOf } from './support/dist.ts';
import { DOCS, REPOSITORY, useSite } from './support/site.ts';

const DIST = 'apps/docs/dist';
const site = useSite(
  {
    config: {
      urls: { docs: 'https://docs.acme.example' },
      i18n: { locales: [{ code: 'fr', url: 'https://docs.acme-fr.example' }] },
    },
    files: {
      [`${DOCS}/acme/default/en/intro.mdx`]: '# Intro\n\n![Logo](./logo.png)\n\n```js\nlet a;\n```',
      [`${DOCS}/acme/default/en/logo.png`]: readFileSync(join(REPOSITORY, 'public/social.png')),
      [`${DOCS}/acme/default/en/sum.mdx`]: '# Sum\n\n{1 + 1}',
      [`${DOCS}/acme/default/fr/intro.mdx`]: '---\nslug: debut\n---\n# Début\n\n[Somme](./sum.mdx)',
      [`${DOCS}/acme/v1/en/intro.mdx`]: '# Old intro',
      [`${DOCS}/acme/v1/fr/intro.mdx`]: '# Ancien début',
    },
  },
  'created',
);

async function built(...args) {
  await site.build(...args);
  return digestsOf(site.path(DIST));
}

let whole = {};
test.beforeAll(async () => {
  whole = await built();
});

test('one locale builds by itself, links to the others, and with them equals a whole build', async () => {
  const english = await built('--locale', 'en');
  const french = await built('--locale', 'fr');
  expect(Object.keys(french).filter((file) => /^(en\/.*(intro|sum)|_search\/en)/.test(file))).toEqual([]);
  expect({ ...english, ...french }).toEqual(whole);
  expect({ ...french, ...english }).toEqual(whole);

  const page = site.read(`${DIST}/fr/acme/debut/index.html`);
  expect(page).toContain('<link rel="canonical" href="https://docs.acme-fr.example/fr/acme/debut">');
  expect(page).toContain('hreflang="en" href="https://docs.acme.example/en/acme/intro"');
  expect(page).toMatch(/<a href="https:\/\/docs\.acme\.example\/en\/acme\/intro"[^>]* data-locale="en"/);
  expect(page).toContain('<a href="https://docs.acme.example/en/acme/sum" hreflang="en">Somme</a>');
});

test('so does one version', async () => {
  const old = await built('--version', 'v1');
  expect(old).toHaveProperty(['fr/acme/v1/intro/index.html']);
  expect(old).not.toHaveProperty(['fr/acme/debut/index.html']);
  expect({ ...old, ...(await built('--version', 'default')) }).toEqual(whole);
});

test('a locale that the site lacks is refused with the nearest one', async () => {
  const { code, output } = await site.run('build', '--locale', 'fi');
  expect(code).toBe(1);
  expect(output).toContain('The site has no locale "fi".');
});
