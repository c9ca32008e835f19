import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { builtSite, ONE_HOST } from '../../test/built-site.ts';

const CLI = fileURLToPath(new URL('../../bin/explainer.js', import.meta.url));

async function run(...args: string[]) {
  const cwd = await builtSite({ config: { urls: ONE_HOST } });
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'deploy-config', ...args], { cwd, env });
  return { status, output: `${stdout}${stderr}` };
}

test('it names the folders that it wrote', async () => {
  const output = expect.stringContaining('dist/netlify/acme.example (website, docs, blog)');
  expect(await run('netlify')).toEqual({ status: 0, output });
});

test.each([
  [['netlfy'], 'Did you mean "netlify"?'],
  [['..'], 'The hosts are: nginx, netlify, cloudflare, vercel, github-pages.'],
  [['vercel', '--listen', '80'], '--listen is only for nginx.'],
])('%j fails with a plain message', async (args, message) => {
  const { status, output } = await run(...args);
  expect([status, output]).toEqual([1, expect.stringContaining(message)]);
  expect(output).not.toMatch(/^\s+at /m);
});
