import { expect, type Page } from '@playwright/test';

export const switcher = (page: Page) => page.locator('.locale-switcher');

/** Opens the language menu and picks a language by its own name, as a visitor does. */
export async function chooseLanguage(page: Page, name: string): Promise<void> {
  await switcher(page).locator('summary').click();
  const loaded = page.waitForEvent('load');
  await switcher(page).getByRole('link', { name }).click();
  await loaded;
}

export async function expectLanguage(page: Page, tag: string): Promise<void> {
  await expect(page.locator('html')).toHaveAttribute('lang', tag);
}

/** Shows intent, and waits until React has taken the switcher over. */
export async function hydrateSwitcher(page: Page): Promise<void> {
  await switcher(page).hover();
  await expect(page.locator('astro-island:not([ssr]) .locale-switcher')).toBeAttached();
}
