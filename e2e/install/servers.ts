import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { USER_ENV } from './support.ts';

/** Runs a command line until `use` is done, once it has printed `ready`. `use` gets what it printed. */
export async function whileRunning(
  { command, cwd, env, ready }: { command: string; cwd: string; env?: NodeJS.ProcessEnv; ready: RegExp },
  use: (output: string) => Promise<void>,
): Promise<void> {
  // In a group of its own, so that what it starts ends with it.
  const child = spawn(command, { cwd, env: { ...USER_ENV, ...env }, shell: true, detached: true });
  const closed = once(child, 'close');
  let output = '';
  try {
    await new Promise((resolve, reject) => {
      closed.then(() => reject(new Error(`${command} stopped:\n${output}`)));
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text) => {
          output += text;
          if (ready.test(output)) resolve(true);
        });
    });
    await use(output);
  } finally {
    if (child.exitCode === null && child.pid) process.kill(-child.pid);
    await closed;
  }
}
