import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { publint } from 'publint';
import { freePort, REPOSITORY } from '../support/site.ts';
import { switcher } from '../support/switcher.ts';
import { whileRunning } from './servers.ts';
import { shell, TARBALLS, tarball, useScratch } from './support.ts';

const scratch = useScratch();

test('every package has a tarball that publint passes', async () => {
  expect(readdirSync(TARBALLS)).toHaveLength(readdirSync(join(REPOSITORY, 'packages')).length);
  for (const file of readdirSync(TARBALLS)) {
    const bytes = new Uint8Array(readFileSync(join(TARBALLS, file))).buffer;
    const { messages } = await publint({ pack: { tarball: bytes }, level: 'warning' });
    expect.soft(messages, file).toEqual([]);
  }
});

const APP = {
  'index.html':
    '<!doctype html><meta charset="utf-8"><div id="app"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `
    import { useTranslations } from '@explainer/i18n';
    import { detectVisitorLocale } from '@explainer/i18n/client';
    import { LocaleSwitcher } from '@explainer/locale-switcher';
    import '@explainer/locale-switcher/style.css';
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';

    const locales = ['en', 'fr'];
    function App() {
      const [locale, setLocale] = useState(detectVisitorLocale(locales, 'en'));
      // @ts-expect-error An unknown key is a type error.
      useTranslations(locale)('no.such.key');
      return (
        <>
          <LocaleSwitcher locales={locales} currentLocale={locale} onLocaleChange={setLocale} />
          <h1>{useTranslations(locale)('notFound.title')}</h1>
        </>
      );
    }
    createRoot(document.getElementById('app')!).render(<App />);`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, jsx: 'react-jsx', module: 'preserve', types: ['vite/client'], noEmit: true },
  }),
};

test('the i18n and switcher packages work by themselves, with their types, in a Vite and React app', async ({
  page,
}) => {
  mkdirSync(scratch('app'));
  for (const [file, text] of Object.entries({ ...APP, 'package.json': '{ "type": "module" }' }))
    writeFileSync(scratch('app', file), text);
  const own = ['explainer-i18n', 'explainer-locale-switcher'].map((name) => `"${tarball(name)}"`).join(' ');
  await shell(`npm install ${own} vite@8 react react-dom typescript@6 @types/react @types/react-dom`, scratch('app'));
  await shell('npx tsc --skipLibCheck && npx vite build', scratch('app'));

  const port = await freePort();
  const command = `npx vite preview --host 127.0.0.1 --port ${port}`;
  await whileRunning({ command, cwd: scratch('app'), ready: /Local/ }, async () => {
    await page.goto(`http://localhost:${port}`);
    await expect(page.getByRole('heading')).toHaveText('Page not found');
    await switcher(page).locator('summary').click();
    await page.getByRole('link', { name: 'Français' }).click();
    await expect(page.getByRole('heading')).toHaveText('Page introuvable');
    await page.reload();
    await expect(page.getByRole('heading')).toHaveText('Page introuvable');
  });
});
