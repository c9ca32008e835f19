import { expect, type Page, test } from '@playwright/test';
import { Nginx } from './nginx.ts';
import { DOCS, OWN_SITE, type SiteDefinition, type TestSite, useSite } from './site.ts';
import { chooseLanguage, expectLanguage, hydrateSwitcher } from './switcher.ts';

const PAGES = `${DOCS}/explainer/default`;
const DIAGRAM = '```mermaid\nflowchart LR\n  Files --> Catalog\n```';
const TABS = '<Tabs>\n<Tab label="npm">One</Tab>\n<Tab label="pnpm">Two</Tab>\n</Tabs>';

/** Explainer's own website, status page and blog, beside docs of a few pages, which build sooner. */
const SITE = {
  copy: OWN_SITE.copy?.filter((path) => path !== 'apps/docs/src'),
  files: {
    [`${PAGES}/en/getting-started.mdx`]: `---\norder: 1\n---\n# Start\n\nA zeppelin.\n\n${DIAGRAM}\n\n${TABS}`,
    [`${PAGES}/fr/getting-started.md`]: '---\norder: 1\n---\n# Commencer',
  },
};

/** A built site, deployed with `deploy-config` and served by nginx. `configure` gives nginx's `http` block. */
export function useDeployedSite(
  { files, ...definition }: SiteDefinition,
  configure: (site: TestSite, deploy: (...args: string[]) => Promise<void>) => Promise<string>,
) {
  const nginx = new Nginx();
  test.afterAll(() => nginx.stop());
  const site = useSite({ ...SITE, ...definition, files: { ...SITE.files, ...files } }, 'created');
  test.beforeAll(async () => {
    test.setTimeout(240_000);
    await site.build();
    const http = await configure(site, async (...args) => {
      const { code, output } = await site.run('deploy-config', ...args);
      expect({ code, output }).toEqual({ code: 0, output: expect.not.stringMatching(/^warn/m) });
    });
    await nginx.start(site.path('nginx'), http);
  });
  return { site, nginx };
}

/** Gathers, over every page that is opened, the policy's violations, script errors and the origins asked. */
async function watch(page: Page) {
  const seen = { faults: [] as string[], origins: new Set<string>() };
  await page.exposeFunction('reportViolation', (text: string) => seen.faults.push(text));
  await page.addInitScript(
    'addEventListener("securitypolicyviolation", (event) => reportViolation(event.effectiveDirective + " " + event.blockedURI))',
  );
  page.on('pageerror', ({ message }) => seen.faults.push(message));
  page.on('request', (request) => /^http/.test(request.url()) && seen.origins.add(new URL(request.url()).origin));
  return seen;
}

export function testPolicy(site: TestSite): void {
  test('search, diagrams, the swap, the switcher and the status page work, with no violation and no third party', async ({
    page,
  }) => {
    const { website, docs, blog } = site.urls;
    const seen = await watch(page);
    await page.goto(`${website}/?lang=fr`);
    await expect(page.getByRole('link', { name: 'Commencer' })).toBeVisible();
    await hydrateSwitcher(page);
    await chooseLanguage(page, 'English');
    await expectLanguage(page, 'en');

    await page.goto(`${docs}/`);
    await expect(page.getByRole('figure', { name: 'Diagram' }).locator('svg')).toContainText('Catalog', {
      timeout: 30_000,
    });
    await page.getByRole('tab', { name: 'pnpm' }).click();
    await expect(page.getByRole('tabpanel')).toHaveText('Two');
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox').fill('zeppelin');
    await expect(page.getByRole('option')).toContainText('Start');

    await page.goto(`${blog}/en`);
    await hydrateSwitcher(page);
    await chooseLanguage(page, 'Français');
    await page.goto(`${blog}/missing`);
    await expectLanguage(page, 'fr');

    await page.goto(`${website}/en/status`);
    // A busy machine may answer slowly, which is still an answer.
    await expect(page.getByRole('group', { name: 'Live check' })).toContainText(Array(3).fill(/Healthy|Degraded/));

    expect(seen.faults).toEqual([]);
    expect(seen.origins).toEqual(new Set([website, docs, blog].map((url) => new URL(url).origin)));
  });

  test('an injected script, eval and a request to another origin are blocked', async ({ page }) => {
    const seen = await watch(page);
    await page.goto(`${site.urls.docs}/fr/explainer/getting-started`);
    await page.evaluate((elsewhere) => {
      document.head.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
      setTimeout('document.title = "ran"');
      fetch(elsewhere).catch(() => {});
    }, `http://other.test:${site.port}/`);
    await expect
      .poll(() => seen.faults.toSorted())
      .toEqual([`connect-src http://other.test:${site.port}/`, 'script-src eval', 'script-src-elem inline']);
    await expect(page).not.toHaveTitle('ran');
  });
}
