import { expect, test } from '@playwright/test';
import { useSite } from './support/site.ts';

const FRENCH = 'old/i18n/fr/docusaurus-plugin-content-docs/current';
const setup = (title: string, heading: string) => `import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';
import Quiz from '@site/src/components/Quiz';
import Note from './_note.mdx';

# ${title}

<Note tool="Acme" />

## ${heading} {#run}

<Tabs>
  <TabItem value="mac" label="macOS">brew install acme</TabItem>
  <TabItem value="linux" label="Linux">apt install acme</TabItem>
</Tabs>

<Quiz>Did it work?</Quiz>
`;

const site = useSite(
  {
    apps: ['docs'],
    files: {
      'old/docusaurus.config.js': "module.exports = { title: 'Acme', presets: ['classic'] };",
      'old/sidebars.js': "module.exports = { docs: { Basics: ['setup'] } };",
      'old/docs/setup.md': setup('Setup', 'Run it'),
      'old/docs/_note.mdx': 'Welcome to {props.tool}.',
      [`${FRENCH}/setup.md`]: setup('Installation', 'Lancer'),
    },
  },
  'created',
);

test('an imported site builds, and an old URL opens its page at the same heading', async ({ page }) => {
  test.setTimeout(120_000);
  const { code, output } = await site.run('import', 'old');
  expect(output).toContain('docs/setup.md:17  <Quiz> from @site/src/components/Quiz');
  expect(output).toMatch(/Imported 2 pages.*en +1\n +fr +1\n.*Next: pnpm turbo build/s);
  expect(code).toBe(0);
  expect(await site.build()).not.toContain('warn');
  await site.listen();

  await page.goto(`${site.urls.docs}/fr/docs/setup#run`);
  await expect(page).toHaveURL(`${site.urls.docs}/fr/acme/setup#run`);
  await expect(page.getByRole('heading', { name: 'Lancer' })).toHaveAttribute('id', 'run');
  await expect(page.getByRole('main')).toContainText('Welcome to Acme.');
  await expect(page.getByRole('main')).toContainText('Did it work?');
  await page.getByRole('tab', { name: 'Linux' }).click();
  await expect(page.getByRole('tabpanel')).toHaveText('apt install acme');
});

test('a folder of no known tool is refused without a stack trace', async () => {
  site.write({ 'notes/a.md': '# A' });
  const { code, output } = await site.run('import', 'notes');
  expect(output).toContain('add --from markdown');
  expect(output).not.toMatch(/\n\s+at /);
  expect(code).toBe(1);
});
