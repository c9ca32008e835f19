import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test } from '@playwright/test';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const DOCS = 'apps/docs/src/content/docs';
export const POSTS = 'apps/blog/src/content/posts';

const CLI = join(REPOSITORY, 'packages/cli/bin/explainer.js');
const APPS = ['website', 'docs', 'blog'] as const;

type App = (typeof APPS)[number];
export type Files = Record<string, string | Uint8Array>;

export interface SiteDefinition {
  /** By default, those that `files` or `copy` has something in. */
  apps?: readonly App[];
  /** Files and folders of this repository to start from. */
  copy?: readonly string[];
  files?: Files;
  /** Plain data. `urls` is filled in. */
  config?: object;
  /** Each app's address without the port, such as `docs.acme.test` or `acme.test/docs`. */
  hosts?: Partial<Record<App, string>>;
}

/** Explainer's own three apps, with their content and config. */
export const OWN_SITE: SiteDefinition = {
  copy: ['apps/website/src', 'apps/docs/src', 'apps/blog/src', 'i18n', 'public', 'explainer.config.ts'],
};

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A site in a scratch folder, driven through the real CLI. It is inside the repository, to find its packages. */
export class TestSite {
  root = '';
  port = 0;
  /** Each app's address, without a closing slash. */
  urls = { website: '', docs: '', blog: '' };
  /** All that the running server has printed. */
  serverOutput = '';
  #server: ChildProcess | undefined;

  async create({ apps, copy = [], files = {}, config = {}, hosts = {} }: SiteDefinition): Promise<this> {
    mkdirSync(join(REPOSITORY, 'e2e/.sites'), { recursive: true });
    this.root = mkdtempSync(join(REPOSITORY, 'e2e/.sites/site-'));
    this.port = await freePort();
    for (const app of APPS) {
      const host = hosts[app] ?? (app === 'website' ? 'acme.test' : `${app}.acme.test`);
      this.urls[app] = `http://${host.replace(/\/|$/, `:${this.port}$&`)}`;
    }
    for (const path of copy)
      cpSync(join(REPOSITORY, path), this.path(path === 'explainer.config.ts' ? 'base.config.ts' : path), {
        recursive: true,
      });
    const used =
      apps ?? APPS.filter((app) => [...copy, ...Object.keys(files)].some((path) => path.startsWith(`apps/${app}/`)));
    for (const app of used)
      cpSync(join(REPOSITORY, 'apps', app, 'astro.config.mjs'), this.path(`apps/${app}/astro.config.mjs`));
    const base = copy.includes('explainer.config.ts') ? "import base from './base.config.ts';" : 'const base = {};';
    const own = JSON.stringify({ urls: this.urls, ...config }, null, 2);
    this.write({ 'explainer.config.ts': `${base}\nexport default { ...base, ...${own} };\n`, ...files });
    return this;
  }

  path(file: string): string {
    return join(this.root, file);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(files: Files): void {
    for (const [file, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), content);
    }
  }

  /** Runs `explainer`, and gives its exit code with all that it printed. */
  async run(...args: string[]): Promise<{ code: number; output: string }> {
    let output = '';
    const child = this.#spawn(args, (text) => {
      output += text;
    });
    const [code] = await once(child, 'close');
    return { code, output };
  }

  /** Builds, and throws if that fails. Gives what the build printed. */
  async build(...args: string[]): Promise<string> {
    const { code, output } = await this.run('build', ...args);
    if (code !== 0) throw new Error(`The build failed:\n${output}`);
    return output;
  }

  /** Starts `explainer serve` or `explainer dev`, and waits until it is ready. */
  listen(command: 'serve' | 'dev' = 'serve'): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#server = this.#spawn([command, '--port', String(this.port)], (text) => {
        this.serverOutput += text;
        if (this.serverOutput.includes('Ready')) resolve();
      });
      this.#server.once('exit', () => reject(new Error(`The server stopped:\n${this.serverOutput}`)));
    });
  }

  async remove(): Promise<void> {
    if (this.#server?.kill()) await once(this.#server, 'close');
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  #spawn(args: string[], onOutput: (text: string) => void): ChildProcess {
    const child = spawn(process.execPath, [CLI, ...args], {
      cwd: this.root,
      env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
    });
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', onOutput);
    return child;
  }
}

/** A site for the tests of a file or a group: `created` only, `served` after a build, or under `dev`. */
export function useSite(
  definition: SiteDefinition | (() => SiteDefinition | Promise<SiteDefinition>),
  state: 'created' | 'served' | 'dev' = 'served',
): TestSite {
  const site = new TestSite();
  test.beforeAll(async () => {
    test.setTimeout(240_000);
    await site.create(typeof definition === 'function' ? await definition() : definition);
    if (state === 'served') await site.build();
    if (state !== 'created') await site.listen(state === 'dev' ? 'dev' : 'serve');
  });
  test.afterAll(() => site.remove());
  return site;
}
