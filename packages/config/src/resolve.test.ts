import { expect, test } from 'vitest';
import { resolveConfig } from './resolve.ts';

const faultsOf = (input: unknown) => resolveConfig(input).faults.map(({ message, hint }) => `${message} ${hint}`);

test('an empty config is a working site', () => {
  const { config, faults } = resolveConfig({});
  expect(faults).toEqual([]);
  expect(config.i18n).toMatchObject({ defaultLocale: 'en', hideDefaultLocale: false, showUntranslated: false });
  expect(config.urls.docs).toBe('http://docs.explainer.localhost:4321');
});

test('addresses, tags and domains are given one spelling', () => {
  const { config } = resolveConfig({
    urls: { docs: 'HTTPS://Acme.example/docs/' },
    i18n: { defaultLocale: 'pt_br', cookieDomain: '.Acme.example' },
  });
  expect(config.urls.docs).toBe('https://acme.example/docs');
  expect(config.i18n).toMatchObject({ defaultLocale: 'pt-BR', cookieDomain: 'acme.example' });
});

test.each<[unknown, string]>([
  [{ titel: 'A' }, '"titel" is not a known key. Did you mean "title"?'],
  [{ i18n: { default_locale: 'en' } }, '"i18n.default_locale" is not a known key. Did you mean "defaultLocale"?'],
  [{ i18n: { locales: [{ code: 'fr', flg: 'x' }] } }, '"i18n.locales[0].flg" is not a known key. Did you mean "flag"?'],
  [{ navbar: [{ label: 'A', href: '/', itms: [] }] }, '"navbar[0].itms" is not a known key. Did you mean "items"?'],
  [{ urls: { shop: 'x' } }, '"urls.shop" is not a known key. The known keys here are: website, docs, blog.'],
  [{ defaultLocale: 'fr' }, '"defaultLocale" is not a known key. Did you mean "i18n.defaultLocale"?'],
  [{ trailingSlash: 'always' }, 'The value of "trailingSlash" is not valid. It must be true or false.'],
  [{ onBrokenLinks: 'throw' }, 'The value of "onBrokenLinks" is not valid. It must be one of: warn, error.'],
  [{ blog: { pageSize: 0 } }, 'The value of "blog.pageSize" is not valid. It must be at least 1.'],
  [{ i18n: { locales: [{ name: 'A' }] } }, '"i18n.locales[0].code" is missing. It must be text.'],
  [
    { urls: { docs: 'docs.acme.example' } },
    'The value of "urls.docs" is not valid. It must be a full address, such as "https://docs.acme.example".',
  ],
  [
    { i18n: { locales: [{ code: 'fr', url: 'acme.fr' }] } },
    'The value of "i18n.locales[0].url" is not valid. It must be a full address, such as "https://docs.acme.example".',
  ],
  [
    { i18n: { locales: [{ code: 'fr', url: { doc: 'https://acme.fr' } }] } },
    '"i18n.locales[0].url.doc" is not a known key. Did you mean "docs"?',
  ],
  [
    { urls: { website: 'https://acme.example', docs: 'https://acme.example/' } },
    '"urls.docs" is the same address as "urls.website". Give it a subdomain or a path, such as "https://acme.example/docs".',
  ],
  [
    { i18n: { defaultLocale: 'english' } },
    '"english" is not a known language. Use a tag such as "fr" or "pt-BR", or list it in "i18n.locales".',
  ],
  [
    { i18n: { locales: [{ code: 'pt-BR' }, { code: 'pt_br' }] } },
    '"i18n.locales" lists pt-BR twice. Join the two entries.',
  ],
  [[], 'The content is not valid. It must be a set of keys and values.'],
  [null, 'The content is not valid. It must be a set of keys and values.'],
])('%j is refused', (input, fault) => expect(faultsOf(input)).toEqual([fault]));

test('a language of the site’s own is accepted once it is listed', () => {
  expect(faultsOf({ i18n: { defaultLocale: 'qaa', locales: [{ code: 'qaa', name: 'Ours' }] } })).toEqual([]);
});

test('all faults are given together, and the sound keys beside them still apply', () => {
  const input = { title: 3, i18n: { defaultLocale: 'fr', hideDefault: true }, navbar: [{ label: 'A' }] };
  const { config, faults } = resolveConfig(input);
  expect(faults.map(({ path }) => path.join('.')).sort()).toEqual(['i18n.hideDefault', 'navbar.0', 'title']);
  expect(config.i18n.defaultLocale).toBe('fr');
  expect(input.i18n.hideDefault).toBe(true);
});

test('on the developer’s machine, every app and locale moves there', () => {
  const i18n = { cookieDomain: 'acme.example', locales: [{ code: 'fr', url: 'https://acme.fr' }] };
  const { config } = resolveConfig({ urls: { docs: 'https://acme.example' }, i18n }, { port: 5000, oneHost: true });
  expect(config.urls.docs).toBe('http://localhost:5000/docs');
  expect([config.i18n.cookieDomain, config.i18n.locales[0]?.url]).toEqual([undefined, undefined]);
});
