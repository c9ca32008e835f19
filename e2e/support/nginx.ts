import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export function findNginx(): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, 'nginx')).find((path) => existsSync(path));
}

/** One process, as this user, that writes only into its own folder. */
function mainConfig(program: string, http: string): string {
  const [, installed = ''] = /--conf-path=(\S+)/.exec(spawnSync(program, ['-V']).stderr.toString()) ?? [];
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path tmp;`);
  return `daemon off; master_process off; pid nginx.pid; error_log stderr notice; events {}
http { include "${dirname(installed)}/mime.types"; access_log off; ${temporary.join(' ')}\n${http} }`;
}

/** The machine's real nginx. */
export class Nginx {
  #process: ChildProcess | undefined;
  #log = '';

  /** What it logged above the level of a notice. */
  get complaints(): string[] {
    return this.#log.split('\n').filter((line) => /\[(warn|error|crit|alert|emerg)\]/.test(line));
  }

  /** Runs with `http` as the content of its `http` block, and waits until it listens. */
  start(folder: string, http: string): Promise<void> {
    const program = findNginx();
    if (!program) throw new Error('These tests need nginx on the PATH: "apt install nginx" or "brew install nginx".');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'nginx.conf'), mainConfig(program, http));
    return new Promise((resolve, reject) => {
      this.#process = spawn(program, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
      this.#process.once('close', () => reject(new Error(`nginx stopped:\n${this.#log}`)));
      this.#process.stderr?.setEncoding('utf8').on('data', (text) => {
        this.#log += text;
        // It names its version once its sockets are open.
        if (/\[notice\].* nginx\/\d/.test(this.#log)) resolve();
      });
    });
  }

  async stop(): Promise<void> {
    if (this.#process?.kill()) await once(this.#process, 'close');
  }
}
