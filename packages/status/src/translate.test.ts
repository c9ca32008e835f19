import { expect, test } from 'vitest';
import { incident, markdown, statusSite } from '../test/site.ts';
import { componentsFile, translateStatus } from './translate.ts';

const FILES = {
  'incidents/a.md': incident(
    { severity: 'critical' },
    '## Update - 10:00 UTC\n\nFirst\n\n## Update - 11:00 UTC\n\nSecond\n',
  ),
  'incidents/fr/a.md': markdown({ title: 'Erreurs', severity: 'minor' }, '## Point - 11:00 +01:00\n\nPremier\n'),
  'incidents/de/a.md': markdown({ title: 'Fehler' }),
  'incidents/ja/b.md': incident({ title: '障害', created_at: '2026-03-01' }),
};

async function incidentsIn(locale: string) {
  const site = statusSite(FILES, { i18n: { locales: [{ code: 'br', fallback: 'fr' }] } });
  return translateStatus(await site.read(), [], site.context.fallbacksOf(locale)).incidents;
}

test.each([
  ['en', 'Errors'],
  ['fr-CA', 'Erreurs'],
  ['br', 'Erreurs'],
  ['ar', 'Errors'],
])('a reader of %s sees "%s", and the incident that exists only in Japanese', async (locale, title) => {
  expect((await incidentsIn(locale)).map(({ wording }) => wording.title)).toEqual([title, '障害']);
});

test('a translation that is behind keeps the original’s facts and its newer updates', async () => {
  const [first] = await incidentsIn('fr');
  expect(first?.severity).toBe('critical');
  expect(first?.wording.sections.map(({ lang, html }) => `${lang} ${html}`)).toEqual([
    'en <p>Second</p>',
    'fr <p>Premier</p>',
  ]);
});

test('a translation of the title alone keeps the original’s text', async () => {
  const [first] = await incidentsIn('de');
  expect(first?.wording.sections.map(({ html }) => html)).toEqual(['<p>Second</p>', '<p>First</p>']);
});

test('names, descriptions and groups come from the translation file', async () => {
  const content = await statusSite({
    'components.yaml': '- { id: db, name: Database, description: Rows, group: Core }',
  }).read();
  const file = componentsFile(content.components);
  expect(Object.keys(file.content)).toEqual(['db.name', 'db.description', 'group.Core']);
  const french = {
    ...file,
    content: { ...file.content, 'db.name': { message: 'Base' }, 'group.Core': { message: 'Cœur' } },
  };
  expect(translateStatus(content, [french], ['fr']).components).toMatchObject([
    { name: 'Base', description: 'Rows', group: 'Cœur' },
  ]);
});
