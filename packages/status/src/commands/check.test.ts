import { afterAll, beforeAll, expect, test } from 'vitest';
import { HealthServer } from '../../../../e2e/support/health-server.ts';
import { statusSite } from '../../test/site.ts';
import { checkAll, statusFor } from './check.ts';
import { request } from './request.ts';

const server = new HealthServer();
beforeAll(() => server.start());
afterAll(() => server.stop());

test.each([
  ['/ok', { state: 'healthy' }],
  ['/redirect', { state: 'healthy' }],
  ['/no-cors', { state: 'healthy' }],
  ['/endless', { state: 'healthy' }],
  ['/slow', { state: 'degraded' }],
  ['/missing', { state: 'unhealthy', code: 404 }],
  ['/down', { state: 'unhealthy', code: 503 }],
])('from Node, %s is %o', async (path, answer) => {
  expect(await request(server.url + path)).toMatchObject(answer);
});

test('a server that hangs is told from one that refuses', async () => {
  expect(await request(`${server.url}/hanging`, 50)).toMatchObject({ state: 'unhealthy', reason: 'timeout' });
  expect(await request(server.closedUrl)).toMatchObject({ reason: 'network', detail: 'ECONNREFUSED' });
});

test('a name under localhost is this machine, as it is in a browser', async () => {
  const url = server.url.replace('127.0.0.1', 'docs.explainer.localhost');
  expect(await request(`${url}/ok`)).toMatchObject({ state: 'healthy' });
});

test.each([
  ['operational', '/down', 'major_outage'],
  ['operational', '/blip', 'operational'],
  ['major_outage', '/ok', 'operational'],
  ['partial_outage', '/down', 'partial_outage'],
  ['maintenance', '/down', 'maintenance'],
])('a component that is %s and answers as %s is written as %s', async (status, path, written) => {
  const yaml = `- { id: api, status: ${status}, url: "${server.url}", health_endpoint: ${path} }\n- id: unwatched`;
  const content = await statusSite({ 'components.yaml': yaml }).read();
  const results = await checkAll(content.components, true);
  expect(results.map((result) => statusFor(result, content))).toEqual([written]);
});
