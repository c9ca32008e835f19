import { expect, onTestFinished, test, vi } from 'vitest';
import { incident, markdown, statusSite, TWO_COMPONENTS } from '../../test/site.ts';

const api = (lines: string) => ({ 'components.yaml': `- id: api\n  ${lines.replaceAll('\n', '\n  ')}\n` });
const one = (text: string) => ({ 'incidents/a.md': text });

test.each([
  [api('status: brokn'), 'components.yaml:2 The status "brokn" is not known.'],
  [{ 'components.yaml': `${TWO_COMPONENTS}- id: api\n` }, 'components.yaml:5 The id "api" is already used on line 1.'],
  [{ 'components.yaml': '- name: API\n' }, 'components.yaml:1 "id" is missing.'],
  [{ 'components.yaml': 'components:\n  - id: api\n' }, 'components.yaml:1 The file must be a list of components.'],
  [api('url: javascript:alert(1)'), 'components.yaml:2 "javascript:alert(1)" is not an HTTP(S) address.'],
  [api('url: api.acme.example'), 'components.yaml:2 "api.acme.example" is not an HTTP(S) address.'],
  [
    api('url: https://a.example;script-src'),
    'components.yaml:2 "https://a.example;script-src" is not an HTTP(S) address.',
  ],
  [api('url: https://me:pw@a.example'), 'components.yaml:2 The address holds a user name or a password.'],
  [
    api('url: https://a.example\nhealth_endpoint: ftp://a.example'),
    'components.yaml:3 "ftp://a.example" is not an HTTP(S) address.',
  ],
  [api('health_endpoint: /health'), 'components.yaml:2 The endpoint is a path, and the component has no "url".'],
  [api('uptime:\n  sla_target: 999'), 'components.yaml:3 "sla_target" must be a number from 0 to 100, and is "999".'],
  [one(incident({ affected_components: '\n  - api\n  - cdn' })), 'incidents/a.md:5 There is no component "cdn".'],
  [one(incident({ affected_components: '[]' })), 'incidents/a.md:2 "affected_components" is missing.'],
  [one(incident({ created_at: 'last night' })), 'incidents/a.md:4 The time "last night" cannot be read.'],
  [one(incident({ resolved_at: '2026-03-09' })), 'incidents/a.md:5 "resolved_at" is before "created_at".'],
  [one(incident({ status: 'fixed' })), 'incidents/a.md:5 The status "fixed" is not known.'],
  [one(incident({ status: 'resolved' })), 'incidents/a.md:5 The incident is resolved, and nothing says when.'],
  [one(incident({}, '\n## Update - 25:61 UTC\n')), 'incidents/a.md:7 The time "25:61 UTC" cannot be read.'],
  [{ 'incidents/a b.md': incident(), 'incidents/a-b.md': incident() }, expect.stringMatching(/a-b.md:2 .* one page/)],
  [{ 'incidents/2026/a.md': incident() }, expect.stringMatching(/^incidents\/2026.* named after a locale/)],
  [
    { 'maintenance/a.md': markdown({ title: 'Work', scheduled_start: '2026-03-04' }) },
    'maintenance/a.md:2 "scheduled_end" is missing.',
  ],
])('%j stops the build', async (files, fault) => {
  expect(await statusSite(files).faults()).toEqual([fault]);
});

test('the faults of all files are reported together', async () => {
  const site = statusSite({
    ...api('status: x'),
    'incidents/a.md': '---\ntitle: [',
    'incidents/b.md': incident({ severity: 'x' }),
  });
  expect((await site.faults()).map((fault) => fault.split(':')[0])).toEqual([
    'components.yaml',
    'incidents/a.md',
    'incidents/b.md',
  ]);
});

test('a misspelt key and too short an interval are warnings', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const site = statusSite(api('staus: degraded\nhealth_endpoint: https://a.example/up\nhealth_interval: 1'));
  expect((await site.read()).components[0]?.health?.interval).toBe(5);
  expect(warn.mock.calls.join()).toMatch(/yaml:2\s+The key "staus" is not read.*yaml:4\s+Checks are at least 5/s);
});

test.each([
  ['url: https://a.example/v1/\nhealth_endpoint: /health', 'https://a.example/v1/health'],
  ['url: https://a.example\nhealth_endpoint: health?full=1', 'https://a.example/health?full=1'],
  ['url: https://a.example\nhealth_endpoint: https://b.example/up', 'https://b.example/up'],
  ['url: docs:/\nhealth_endpoint: /health.json', 'https://acme.example/docs/health.json'],
  ['url: https://a.example', undefined],
])('%j is checked at %s', async (lines, endpoint) => {
  const { components } = await statusSite(api(lines), { urls: { docs: 'https://acme.example/docs' } }).read();
  expect(components[0]?.health).toEqual(endpoint && expect.objectContaining({ endpoint, interval: 30 }));
});

test('values are read as their author meant them', async () => {
  const { components, incidents } = await statusSite({
    'components.yaml':
      '- id: 1\n  status: Partial outage\n  uptime: { mode: incidents, sla_target: 99.90% }\n- id: b\n',
    'incidents/a.md': incident({ affected_components: '1, b', status: 'Resolved' }, '## Update - 11:00 UTC\n'),
    'incidents/_template.md': 'Not an incident.',
  }).read();
  expect(components[0]).toMatchObject({ id: '1', name: '1', status: 'partial_outage', target: 99.9, periodDays: 90 });
  expect(incidents).toMatchObject([{ components: ['1', 'b'], end: Date.parse('2026-03-10T11:00Z') }]);
});

test('only a heading at the top level starts a section, and links to the apps are made whole', async () => {
  const body = '# Errors\n\nSee [this](docs:/a).\n\n## Q & A\n\n> ## Quoted\n\n```\n## Update - 99:99\n```\n';
  const { incidents } = await statusSite(one(incident({}, body)), { urls: { docs: 'https://d.example' } }).read();
  expect(incidents[0]?.wording.intro).toBe('<p>See <a href="https://d.example/a">this</a>.</p>');
  expect(incidents[0]?.wording.sections.map(({ label }) => label)).toEqual(['Q & A']);
});

test('a description opens the text, and stays text', async () => {
  const { incidents } = await statusSite(one(incident({ description: '<b> & co' }, 'More'))).read();
  expect(incidents[0]?.wording.intro).toBe('<p>&#60;b&#62; &#38; co</p><p>More</p>');
});

test('a warning is printed once, however often the files are read', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { read } = statusSite(api('health_endpoint: http://127.0.0.1/up\nhealth_interval: 2'));
  await read();
  await read();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('at least 5 seconds apart')]]);
});
