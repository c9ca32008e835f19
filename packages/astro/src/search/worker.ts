// Feeds one Pagefind process. It is a thread so that Pagefind is never left waiting while pages render.
import { type MessagePort, parentPort } from 'node:worker_threads';
import { createIndex } from 'pagefind';
import type { IndexJob } from './scopes.ts';

const UNUSED = /^pagefind-(.*ui\.|highlight|worker)/;

async function run({ language, pages }: IndexJob) {
  const { index, errors } = await createIndex({ forceLanguage: language, keepIndexUrl: true });
  if (!index) throw new Error(`Pagefind did not start: ${errors.join(' ')}`);
  const added = await Promise.all(pages.map((page) => index.addHTMLFile(page)));
  const { files, errors: late } = await index.getFiles();
  const faults = [...added.flatMap((result) => result.errors), ...late];
  if (faults.length > 0) throw new Error(`Pagefind could not index the pages: ${faults.join(' ')}`);
  await index.deleteIndex();
  return files.filter(({ path }) => !UNUSED.test(path));
}

let queue = Promise.resolve();
parentPort?.on('message', ({ job, reply }: { job: IndexJob; reply: MessagePort }) => {
  queue = queue.then(async () => reply.postMessage(await run(job)));
});
