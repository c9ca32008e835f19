import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { DOCS, POSTS, useSite } from './support/site.ts';

const ACME = `${DOCS}/acme/default`;
const site = useSite({ apps: ['docs', 'blog'], files: { [`${ACME}/en/start.md`]: '# Start' } }, 'created');

function readDist(): Record<string, string> {
  const entries = readdirSync(site.path('apps/docs/dist'), { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'base64')]));
}

async function failedBuild(args = ['--app', 'docs']): Promise<string> {
  const { code, output } = await site.run('build', ...args);
  expect(code).toBe(1);
  expect(output).not.toMatch(/^\s+at .*:\d+|node_modules/m);
  return output.replaceAll(`${ACME}/`, '').replace(/\n +/g, ' | ');
}

test('a build that fails names every fault, shows no stack trace and leaves the last good dist whole', async () => {
  await site.build('--app', 'docs');
  const before = readDist();
  expect(site.read('apps/docs/dist/en/acme/start/index.html')).toContain('Start');

  await test.step('a page that fails only once it is rendered', async () => {
    site.write({ [`${ACME}/en/late.mdx`]: 'export const user = undefined;\n\nHello {user.name}' });
    expect(await failedBuild()).toMatch(/error {2}en\/late\.mdx \| .*reading 'name'/);
    expect(readDist()).toEqual(before);
  });

  await test.step('faults in the config, in several files and in two apps', async () => {
    site.write({
      'explainer.config.ts': 'export default {\n  titel: "Acme",\n};',
      [`${ACME}/en/matter.md`]: '---\ntitle: A\norder: first\n---',
      [`${ACME}/en/start.mdx`]: '# Twin',
      [`${ACME}/en/tags.mdx`]: 'Text.\n\n<Card>',
      [`${ACME}/french/start.md`]: '# Début',
      [`${POSTS}/en/news.md`]: '---\ndate: soon\n---',
    });
    const errors = (await failedBuild([])).split('\n').filter((line) => line.startsWith('error'));
    expect([...new Set(errors)]).toEqual([
      'error  en/matter.md:3 | The value of "order" is not valid. | It must be a number.',
      'error  en/start.mdx:1 | This file and en/start.md are the same page, and would have the same URL. | Rename or remove one of them.',
      expect.stringMatching(/^error {2}en\/tags\.mdx:3 \| The MDX is not valid: .* \| Close every tag/),
      'error  french | The folder name "french" is not a language tag. | Did you mean "fr"?',
      'error  explainer.config.ts:2 | "titel" is not a known key. | Did you mean "title"?',
      expect.stringContaining(`${POSTS}/en/news.md:2 | The value of "date" is not valid. | "soon" is not a date.`),
    ]);
    expect(readDist()).toEqual(before);
  });

  await test.step('a config that is not valid TypeScript', async () => {
    site.write({ 'explainer.config.ts': 'export default {\n  title: "Acme"\n  logo: "a.svg",\n};' });
    expect(await failedBuild()).toContain('explainer.config.ts:3 | The config could not be loaded');
  });
});
