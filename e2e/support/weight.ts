import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { parseHTML } from 'linkedom';

/** In bytes, gzipped. Each file is compressed alone, and a page's inline code as one. */
export interface Weight {
  /** Inline script, and the files asked for before the `load` event. */
  scriptAtLoad: number;
  /** All script once the network is quiet, with no input from the visitor. */
  scriptWhenIdle: number;
  css: number;
}

const gzipped = (content: string | Buffer) => (content.length > 0 ? gzipSync(content).length : 0);

/** Opens `url` and weighs it. `page` must be new, so that nothing is cached. */
export async function weigh(page: Page, url: string): Promise<Weight> {
  const responses: Response[] = [];
  page.on('response', (response) => responses.push(response));
  const html = await (await page.goto(url, { waitUntil: 'networkidle' }))?.text();
  const { document } = parseHTML(html ?? '');
  const inline = (selector: string) =>
    gzipped([...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join('\n'));

  const late = await page.evaluate(() => {
    const [{ loadEventStart }] = performance.getEntriesByType('navigation') as [PerformanceNavigationTiming];
    const entries = performance.getEntriesByType('resource');
    return entries.filter(({ startTime }) => startTime >= loadEventStart).map(({ name }) => name);
  });
  async function files(type: string, leftOut: string[] = []): Promise<number> {
    const wanted = responses.filter((file) => file.request().resourceType() === type && !leftOut.includes(file.url()));
    const bodies = await Promise.all(wanted.map((file) => file.body()));
    return bodies.reduce((sum, body) => sum + gzipped(body), 0);
  }

  const inlineScript = inline('script:not([type$=json])');
  return {
    scriptAtLoad: inlineScript + (await files('script', late)),
    scriptWhenIdle: inlineScript + (await files('script')),
    css: inline('style') + (await files('stylesheet')),
  };
}
