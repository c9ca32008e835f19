import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { IndexJob } from './scopes.ts';

export type IndexFiles = { path: string; content: Uint8Array }[];

const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);
/** One core is left to the thread that renders pages, which all else waits for. */
const MAX_WORKERS = Math.max(1, Math.min(availableParallelism() - 1, 4));

/** Runs Pagefind on several scopes at once. Jobs are dealt out at once, so none waits for the main thread. */
export class Indexer {
  readonly #lanes: { worker: Worker; pages: number }[] = [];

  index(job: IndexJob): Promise<IndexFiles> {
    if (this.#lanes.length < MAX_WORKERS) this.#lanes.push({ worker: new Worker(WORKER), pages: 0 });
    const lane = this.#lanes.reduce((least, other) => (other.pages < least.pages ? other : least));
    const { port1, port2 } = new MessageChannel();
    lane.pages += job.pages.length;
    lane.worker.postMessage({ job, reply: port2 }, [port2]);
    return new Promise((resolve, reject) => {
      lane.worker.setMaxListeners(0).once('error', reject);
      once(port1, 'message').then(([files]) => resolve(files));
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#lanes.splice(0).map(({ worker }) => worker.terminate()));
  }
}
