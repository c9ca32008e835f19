import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type Corpus, localesOf, pagesOf } from './corpus.ts';
import { type Measure, measure } from './measure.ts';
import { REPOSITORY, type Tool } from './tools.ts';

/** Node keeps compiled code here, so it is among the caches that a cold build must not find. */
const COMPILE_CACHE = '.compile-cache';
const INSTALLED = ['node_modules', 'package.json', 'package-lock.json'];

const split = (file: string) => [file.slice(0, file.indexOf('/')), file.slice(file.indexOf('/') + 1)] as const;
const bare = (file: string) => file.replace(/(\/index)?\.mdx?$/, '');

/** One tool's site in the scratch folder. */
export class Workbench {
  readonly tool: Tool;
  readonly folder: string;
  #pages: string[] = [];
  #edits = 0;

  constructor(tool: Tool, scratch: string) {
    this.tool = tool;
    this.folder = join(scratch, tool.name.toLowerCase());
  }

  /** Installs the tool unless an earlier run has, and gives its version. */
  install(): string {
    const [main] = this.tool.packages;
    const modules = join(this.folder, 'node_modules');
    if (!main) fs.rmSync(modules, { force: true });
    if (!fs.existsSync(modules)) {
      this.#write('package.json', JSON.stringify({ private: true, ...(!main && { type: 'module' }) }));
      if (main)
        execSync(`npm install --silent ${this.tool.packages.join(' ')}`, { cwd: this.folder, stdio: 'inherit' });
      else fs.symlinkSync(join(REPOSITORY, 'node_modules'), modules, 'junction');
    }
    const name = main?.replace(/(?<=.)@.*/, '') ?? '@explainer/cli';
    return JSON.parse(fs.readFileSync(join(modules, name, 'package.json'), 'utf8')).version;
  }

  /** Leaves the site with this corpus, and with no output and no cache. */
  reset(corpus: Corpus): void {
    const stale = fs.readdirSync(this.folder).filter((name) => !INSTALLED.includes(name));
    for (const path of [...stale, ...this.tool.caches])
      fs.rmSync(join(this.folder, path), { recursive: true, force: true });
    this.#pages = pagesOf(corpus);
    const english = this.#pages.map(split).flatMap(([locale, file]) => (locale === 'en' ? [bare(file)] : []));
    for (const [file, text] of Object.entries(this.tool.setup(localesOf(corpus), english))) this.#write(file, text);
    for (const [file, text] of corpus) this.#write(this.tool.sourceOf(...split(file)), text);
  }

  /** The page that is edited and weighed, as a path in `dist`. */
  get samplePage(): string {
    const [locale, file] = split(this.#sample);
    return this.tool.pageOf(locale, bare(file));
  }

  /** Adds a paragraph to the sample page, and gives its text. */
  edit(): string {
    const text = `Edit number ${++this.#edits} is here`;
    fs.appendFileSync(join(this.folder, this.tool.sourceOf(...split(this.#sample))), `\n${text}\n`);
    return text;
  }

  /** Throws unless every page was written and the sample page holds `expected`. */
  async build(expected = ''): Promise<Measure> {
    const env = { NODE_COMPILE_CACHE: join(this.folder, COMPILE_CACHE), ASTRO_TELEMETRY_DISABLED: '1' };
    const result = await measure(this.tool.command, this.folder, env);
    const missing = this.#pages
      .map(split)
      .filter(([locale, file]) => !this.htmlFile(this.tool.pageOf(locale, bare(file))));
    if (missing.length > 0)
      throw new Error(`${this.tool.name} left out ${missing.length} pages, such as ${missing[0]?.join('/')}.`);
    if (!fs.readFileSync(this.htmlFile(this.samplePage) ?? '', 'utf8').includes(expected))
      throw new Error(`${this.tool.name} did not publish the edit.`);
    return result;
  }

  get dist(): string {
    return join(this.folder, this.tool.dist);
  }

  htmlFile(page: string): string | undefined {
    return [`${page}/index.html`, `${page}.html`]
      .map((file) => join(this.dist, file))
      .find((file) => fs.existsSync(file));
  }

  outputBytes(): number {
    const files = fs.readdirSync(this.dist, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    return files.reduce((sum, { parentPath, name }) => sum + fs.statSync(join(parentPath, name)).size, 0);
  }

  get #sample(): string {
    const english = this.#pages.filter((file) => file.startsWith('en/'));
    return english[Math.floor(english.length / 2)] ?? '';
  }

  #write(file: string, content: string | Buffer): void {
    fs.mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    fs.writeFileSync(join(this.folder, file), content);
  }
}
