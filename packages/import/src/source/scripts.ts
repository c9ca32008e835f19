import { posix } from 'node:path';
import { type ParserPlugin, parse, parseExpression as parseOne } from '@babel/parser';
import type * as Js from '@babel/types';
import { aliasesOf } from './aliases.ts';
import { Evaluator } from './evaluate.ts';
import { fileSystemOf } from './file-system.ts';
import type { SourceFolder } from './folder.ts';
import { resolveFile } from './paths.ts';
import type { Scope } from './statements.ts';
import { asRecord, asText, type Data, entryOf } from './values.ts';

export const SCRIPT_EXTENSIONS = ['ts', 'mts', 'js', 'mjs', 'cjs', 'cts'];

/** The statements of a module, or nothing if it is not valid. */
export function parseScript(text: string, plugins: ParserPlugin[]): Js.Statement[] | undefined {
  try {
    return parse(text, { sourceType: 'module', plugins, attachComment: false }).program.body;
  } catch {
    return undefined;
  }
}

export function parseExpression(text: string): Js.Expression | undefined {
  try {
    return parseOne(text, { sourceType: 'module', plugins: ['jsx'], attachComment: false });
  } catch {
    return undefined;
  }
}

/** The name that a specifier takes from its module: `default`, `*` or an export's. */
export function importedName(specifier: Js.ImportDeclaration['specifiers'][number]): string {
  if (specifier.type !== 'ImportSpecifier') return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
}

/** Reads config files and what they import from the same site, as data. */
export class Scripts {
  readonly #source: SourceFolder;
  readonly #evaluator = new Evaluator();
  readonly #modules = new Map<string, Data>();

  readonly #folder: string;
  /** The starts of paths that the site's own settings define. */
  readonly aliases: Record<string, string>;

  constructor(source: SourceFolder, folder: string) {
    this.#folder = folder;
    this.aliases = aliasesOf(source, folder);
    this.#source = source;
  }

  /** The files that have been read so far. */
  get files(): string[] {
    return [...this.#modules.keys()];
  }

  /** A file's default export or, if that is a function, what it returns. */
  read(file: string | undefined): unknown {
    const exports = file ? this.#load(file) : {};
    const value = exports.default ?? exports;
    return typeof value === 'function' ? value({}) : value;
  }

  /** The exports of a module that `from` names. Of packages, only `fs` has any. */
  import(from: string, specifier: unknown): Data {
    const path = asText(specifier) ?? '';
    const folder = this.#folder;
    if (/^(node:)?fs(-extra)?$/.test(path)) return fileSystemOf(this.#source, folder);
    const aliases = { '~/': `${folder}/src`, '@/': `${folder}/src`, '@site/': folder, ...this.aliases };
    const stem = resolveFile(from, path, { folder, aliases });
    const find = (name: string) => this.#source.findFile(name, [...SCRIPT_EXTENSIONS, 'json']);
    if (!['.', ...Object.keys(aliases)].some((start) => path.startsWith(start))) return {};
    const file = this.#source.isFile(stem) ? stem : (find(stem.replace(/\.[mc]?js$/, '')) ?? find(`${stem}/index`));
    return file ? this.#load(file) : {};
  }

  #load(file: string): Data {
    const known = this.#modules.get(file);
    if (known) return known;
    // An import that comes back here finds the module empty.
    this.#modules.set(file, {});
    const data = /\.(json|ya?ml)$/.test(file) ? this.#source.data(file) : undefined;
    const exports = data === undefined ? this.#exportsOf(file) : { ...asRecord(data), default: data };
    this.#modules.set(file, exports);
    return exports;
  }

  #exportsOf(file: string): Data {
    const text = this.#source.text(file) ?? '';
    const statements = parseScript(text, ['typescript', 'deprecatedImportAssert']) ?? parseScript(text, ['jsx']);
    if (!statements) this.#source.note('skipped', file, 'It cannot be parsed, so its settings were not read.');
    const names = new Map<string, () => unknown>();
    const scope = this.#scopeOf(file, statements ?? [], names);
    const entries = (statements ?? []).flatMap((node): [string, unknown][] => {
      if (node.type === 'ExportDefaultDeclaration')
        return [['default', this.#evaluator.value(node.declaration, scope)]];
      if (node.type === 'ExportAllDeclaration') return Object.entries(this.import(file, node.source.value));
      if (node.type === 'ExportNamedDeclaration') {
        const from = node.source && this.import(file, node.source.value);
        return node.specifiers.flatMap((specifier): [string, unknown][] => {
          if (specifier.type !== 'ExportSpecifier' || specifier.exported.type !== 'Identifier') return [];
          return [[specifier.exported.name, from ? entryOf(from, specifier.local.name) : scope(specifier.local.name)]];
        });
      }
      const [isExport, name] =
        /^(?:module\.)?exports(?:\.(\w+))?\s*=/.exec(text.slice(node.start ?? 0, node.end ?? 0)) ?? [];
      if (!isExport || node.type !== 'ExpressionStatement') {
        // A module's constants wait until they are used, so that no file is read without need.
        if (node.type !== 'VariableDeclaration') this.#evaluator.statements.follow(node, scope);
        return [];
      }
      const value = this.#evaluator.value(node.expression, scope);
      return name ? [[name, value]] : [...Object.entries(asRecord(value)), ['default', value]];
    });
    const declared = new Map<string, () => unknown>();
    this.#evaluator.statements.declare(
      (statements ?? []).filter(({ type }) => type === 'ExportNamedDeclaration'),
      scope,
      declared,
    );
    return Object.fromEntries([...[...declared.keys()].map((name) => [name, scope(name)]), ...entries]);
  }

  #scopeOf(file: string, statements: readonly Js.Statement[], names: Map<string, () => unknown>): Scope {
    for (const node of statements.filter((statement) => statement.type === 'ImportDeclaration')) {
      for (const specifier of node.specifiers) {
        const name = importedName(specifier);
        const module = () => this.import(file, node.source.value);
        names.set(specifier.local.name, () => (name === '*' ? module() : entryOf(module(), name)));
      }
    }
    const require = (specifier: unknown) => {
      const module = this.import(file, specifier);
      return module.default ?? module;
    };
    const globals: Data = { __dirname: posix.dirname(file), require };
    const scope = this.#evaluator.statements.declare(statements, (name) => entryOf(globals, name), names);
    // An ES module makes these two for itself, with calls that are not followed.
    for (const name of Object.keys(globals)) names.delete(name);
    return scope;
  }
}
