import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { HealthServer } from './support/health-server.ts';
import { REPOSITORY, useSite } from './support/site.ts';
import { STATUS } from './support/status-site.ts';

const COMPONENTS = `${STATUS}/components.yaml`;
const server = new HealthServer();
const site = useSite({ apps: ['website'], config: { plugins: ['@explainer/status'] } }, 'created');
test.beforeAll(() => server.start());
test.afterAll(() => server.stop());

test('a fault in a status file stops the build, with its file and line', async () => {
  site.write({ [COMPONENTS]: '- id: api\n  status: brokn\n' });
  const { code, output } = await site.run('build');
  expect(code).toBe(1);
  expect(output).toMatch(/components\.yaml:2\s+The status "brokn" is not known\.\s+Use one of: operational/);
  expect(output).not.toMatch(/^\s+at /m);
});

test('check fails on an unhealthy endpoint, and with --write records it', async () => {
  const yaml = `- id: db\n  status: operational # by CI\n  url: ${server.url}\n  health_endpoint: /down\n`;
  site.write({ [COMPONENTS]: yaml });
  expect(await site.run('status', 'check')).toEqual({
    code: 1,
    output: expect.stringContaining('db is unhealthy (HTTP 503'),
  });
  expect(site.read(COMPONENTS)).toBe(yaml);
  expect(await site.run('status', 'check', '--write')).toEqual({ code: 0, output: expect.stringContaining('Opened') });
  expect(site.read(COMPONENTS)).toBe(yaml.replace('operational', 'major_outage'));
});

test('the workflow’s script commits and pushes a change once, and its title stays text', () => {
  const workflow = readFileSync(join(REPOSITORY, '.github/workflows/status.yml'), 'utf8');
  const script = /run: \|\n((?: {10}.*\n)+)/.exec(workflow)?.[1] ?? '';
  const TITLE = '--help "a" \'b\' $(echo run) `echo run`\n---\nstatus: resolved';
  const payload = { COMPONENT: 'api', STATUS: 'degraded', SEVERITY: '', TITLE };
  const runner = { GITHUB_REF_NAME: 'main', GITHUB_OUTPUT: site.path('output'), GIT_CONFIG_GLOBAL: site.path('none') };
  const env = { PATH: process.env.PATH, ...payload, ...runner, NODE: process.execPath, REPOSITORY };
  const bash = (text: string) =>
    execFileSync('bash', ['--norc', '-ec', text], { cwd: site.root, env, encoding: 'utf8' });
  site.write({ [COMPONENTS]: '- id: db\n- id: api\n' });
  bash(`git init -q -b main && git add . && git -c user.name=Test -c user.email=test@acme.test commit -qm Start
    git clone -q --bare . origin.git && git remote add origin origin.git`);

  const step = `pnpm() { "$NODE" "$REPOSITORY/packages/cli/bin/explainer.js" "\${@:3}"; }\n${script}`;
  bash(step);
  bash(step);
  expect(script).not.toMatch(/\$\{\{/);
  expect(site.read('output')).toBe('changed=true\n');
  expect(bash('git -C origin.git log --format=%s main')).toBe('Set api to degraded\nStart\n');
  expect(bash('git -C origin.git show main')).toContain(`+title: ${JSON.stringify(TITLE)}\n+status: investigating\n`);
});
