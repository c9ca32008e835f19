import type { Locator, Page } from '@playwright/test';

export const PHONE = { width: 390, height: 844 };
export const DESKTOP = { width: 1440, height: 900 };

export const title = (page: Page) => page.getByRole('heading', { level: 1 });
export const navigation = (page: Page, name: string) => page.getByRole('navigation', { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole('link', { name, exact: true });

/** Opens a page, and waits for the script that is loaded once the page has. */
export async function openEnhanced(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.locator('main > [aria-live]').waitFor({ state: 'attached' });
}

/** The head's `hreflang` links, by language. */
export async function alternatesOf(page: Page): Promise<Record<string, string>> {
  const links = page.locator('link[rel=alternate][hreflang]');
  return Object.fromEntries(
    await links.evaluateAll((all: HTMLLinkElement[]) => all.map(({ hreflang, href }) => [hreflang, href])),
  );
}
