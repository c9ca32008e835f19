import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const run = promisify(execFile);

/**
 * The day of each file's last commit, by its path from `root`. Without git, or in a shallow clone, where
 * every file would seem as new as the oldest commit kept, there are no dates.
 */
export async function readGitDates(root: string, folder: string): Promise<Map<string, string>> {
  const git = async (...args: string[]) => (await run('git', args, { cwd: root, maxBuffer: 2 ** 29 })).stdout;
  const dates = new Map<string, string>();
  try {
    if ((await git('rev-parse', '--is-shallow-repository')).trim() !== 'false') return dates;
    const log = await git('log', '-z', '--relative', '--no-renames', '--name-only', '--format=%x01%cs', '--', folder);
    for (const commit of log.split('\x01')) {
      const [day = '', ...files] = commit.split(/\0\n?/);
      for (const file of files) if (!dates.has(file.normalize())) dates.set(file.normalize(), day);
    }
  } catch {
    // No git, or no repository.
  }
  return dates;
}
