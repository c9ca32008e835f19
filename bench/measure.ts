import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

export interface Measure {
  seconds: number;
  /** The most resident memory seen at once, over the process and all that it started. */
  peakBytes: number;
}

const SAMPLE_MS = 200;

async function residentBytes(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (id: number | undefined): number =>
    rows.reduce((total, [pid, parent, size = 0]) => total + (pid === id ? size : parent === id ? sum(pid) : 0), 0);
  return sum(root) * 1024;
}

/** Runs a script on this Node, with its default heap. */
export async function measure(args: string[], cwd: string, env: NodeJS.ProcessEnv): Promise<Measure> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NODE_OPTIONS: undefined, ...env } });
  let output = '';
  let peakBytes = 0;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      output += text;
    });
  const sampler = setInterval(async () => {
    const bytes = await residentBytes(child.pid ?? 0);
    peakBytes = Math.max(peakBytes, bytes);
  }, SAMPLE_MS);
  const [code] = await once(child, 'close').finally(() => clearInterval(sampler));
  if (code !== 0) throw new Error(`"${args.join(' ')}" failed in ${cwd}:\n${output.slice(-4000)}`);
  return { seconds: (performance.now() - start) / 1000, peakBytes };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}
