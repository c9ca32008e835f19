import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../e2e/support/browser.ts';
import { freePort } from '../e2e/support/site.ts';
import type { Workbench } from './workbench.ts';

async function withPage<T>(use: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    return await use(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
  } finally {
    await browser.close();
  }
}

/** All that a browser fetches for the sample page until it is idle, gzipped. */
export function pageBytes(bench: Workbench): Promise<number> {
  return withPage(async (page) => {
    const sizes = new Map<string, number>();
    await page.route('**', (route) => {
      const path = decodeURIComponent(new URL(route.request().url()).pathname);
      const exact = join(bench.dist, path);
      const file = statSync(exact, { throwIfNoEntry: false })?.isFile() ? exact : bench.htmlFile(path);
      if (!file) return route.abort();
      sizes.set(file, gzipSync(readFileSync(file)).length);
      return route.fulfill({ path: file });
    });
    await page.goto(`https://example.com/${bench.samplePage}`, { waitUntil: 'networkidle' });
    return [...sizes.values()].reduce((sum, size) => sum + size, 0);
  });
}

/** The seconds from saving an edit until the open page shows it, under `explainer dev`. */
export async function editLatencies(bench: Workbench, edits: number): Promise<number[]> {
  const port = await freePort();
  const server = spawn(process.execPath, [bench.tool.command[0] ?? '', 'dev', '--port', String(port)], {
    cwd: bench.folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => String(text).includes('Ready') && resolve(true));
      server.once('exit', () => reject(new Error('The dev server stopped.')));
    });
    return await withPage(async (page) => {
      await page.goto(`http://docs.explainer.localhost:${port}/${bench.samplePage}`, { timeout: 120_000 });
      const latencies: number[] = [];
      while (latencies.length < edits) {
        await page.waitForLoadState('networkidle');
        const start = performance.now();
        const text = bench.edit();
        await page.waitForFunction((shown) => document.body?.textContent?.includes(shown), text, { polling: 10 });
        latencies.push((performance.now() - start) / 1000);
      }
      return latencies;
    });
  } finally {
    if (server.kill()) await once(server, 'close');
  }
}
