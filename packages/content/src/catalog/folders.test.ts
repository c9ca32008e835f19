import { expect, test } from 'vitest';
import { loadDocs, problemsIn, routeAt } from '../../test/site.ts';

const withMeta = (meta: string | Uint8Array) => loadDocs({ 'en/guides/a.md': '', 'en/guides/_meta.json': meta });

test.each([
  '{ "title": "Été", "type": "group" }',
  '\uFEFF{\r\n\t"title": "Été",\r\n\t"type": "group"\r\n}',
  '{ "title": " Été ", "type": " Group ", "order": "2" }',
  '{ "title": "Été", "type": "group", "order": null, "icon": "" }',
])('the _meta.json %j is read as meant', async (meta) => {
  const route = routeAt(await withMeta(meta), '/en/acme/guides/a');
  expect(route).toMatchObject({ sidebar: [{ label: 'Été', collapsible: false }] });
});

test.each([
  ['{\n"title": "A",\n}', /:3 The JSON is not valid near the key "title": .* final comma/],
  ['{\n// Note\n"title": "A"}', /:2 The JSON is not valid: .* no comment/],
  ['{\n“title”: “A”}', /:2 The JSON is not valid: .* straight double quotes/],
  ['{"title": "A",\n"title": "B"}', /:2 The key "title" is given twice\./],
  ['{\n"type": "tabs"}', /:2 The value of "type" is not valid\. It must be one of: group, category\./],
])('the _meta.json %j is refused with its line', async (meta, fault) => {
  expect(problemsIn(await withMeta(meta))).toEqual([expect.stringMatching(`^en/guides/_meta.json${fault.source}`)]);
});
