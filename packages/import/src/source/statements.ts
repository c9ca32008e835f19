import type * as Js from '@babel/types';
import { memberOf, nameOf } from './operations.ts';
import { asRecord } from './values.ts';

/** Gives the value of a name. */
export interface Scope {
  (name: string): unknown;
  assign?(name: string, value: unknown): void;
}

type Names = Map<string, () => unknown>;
type Evaluate = (node: Js.Node | null | undefined, scope: Scope) => unknown;

/** How a statement left its block early. */
type Exit = { kind: 'return'; value: unknown } | { kind: 'break' | 'continue' };

/** Follows declarations, conditions and loops. A condition that cannot be known counts as false. */
export class Statements {
  readonly #value: Evaluate;
  readonly #takeStep: () => boolean;

  /** `takeStep` is false once the budget is spent. */
  constructor(value: Evaluate, takeStep: () => boolean) {
    this.#value = value;
    this.#takeStep = takeStep;
  }

  /** The scope of a module or a block. Each name is worked out when it is first used. */
  declare(statements: readonly Js.Node[], outer: Scope, names: Names = new Map()): Scope {
    const known = new Map<string, unknown>();
    const scope: Scope = (name) => {
      const find = names.get(name);
      if (find && !known.has(name)) known.set(name, undefined).set(name, find());
      return find ? known.get(name) : outer(name);
    };
    scope.assign = (name, value) => (names.has(name) ? known.set(name, value) : outer.assign?.(name, value));
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' && node.id) names.set(node.id.name, () => this.#value(node, scope));
      for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : []) {
        let found: [unknown] | undefined;
        const find = () => {
          found ??= [this.#value(init, scope)];
          return found[0];
        };
        this.#bind(id, find, names, scope);
      }
    }
    return scope;
  }

  closure({ params, body }: Js.Function, outer: Scope) {
    return (...args: unknown[]): unknown => {
      const names: Names = new Map();
      for (const [index, param] of params.entries())
        this.#bind(param, () => (param.type === 'RestElement' ? args.slice(index) : args[index]), names, outer);
      const scope = this.declare([], outer, names);
      if (body.type !== 'BlockStatement') return this.#value(body, scope);
      const exit = this.follow(body, scope);
      return exit?.kind === 'return' ? exit.value : undefined;
    };
  }

  follow(node: Js.Node | null | undefined, scope: Scope): Exit | undefined {
    if (!node || !this.#takeStep()) return undefined;
    switch (node.type) {
      case 'BlockStatement': {
        const inner = this.declare(node.body, scope);
        return node.body
          .values()
          .map((statement) => this.follow(statement, inner))
          .find(Boolean);
      }
      case 'VariableDeclaration':
        // Its value is the one of this moment, whatever later statements change.
        for (const { id } of node.declarations) scope(nameOf(id));
        return undefined;
      case 'ExpressionStatement':
        return void this.#value(node.expression, scope);
      case 'IfStatement':
        return this.follow(this.#value(node.test, scope) ? node.consequent : node.alternate, scope);
      case 'TryStatement':
        return this.follow(node.block, scope);
      case 'ReturnStatement':
        return { kind: 'return', value: this.#value(node.argument, scope) };
      case 'BreakStatement':
        return { kind: 'break' };
      case 'ContinueStatement':
        return { kind: 'continue' };
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        for (const inner of this.#roundsOf(node, scope)) {
          const exit = this.follow(node.body, inner);
          if (exit && exit.kind !== 'continue') return exit.kind === 'return' ? exit : undefined;
        }
        return undefined;
      default:
        return undefined;
    }
  }

  /** The scope of each round of a loop. */
  *#roundsOf(node: Js.For, outer: Scope): Generator<Scope> {
    if (node.type === 'ForStatement') {
      const scope = this.declare(node.init ? [node.init] : [], outer);
      for (; this.#value(node.test, scope) === true; this.#value(node.update, scope)) yield scope;
      return;
    }
    const whole = this.#value(node.right, outer);
    const items = node.type === 'ForInStatement' ? Object.keys(asRecord(whole)) : Array.isArray(whole) ? whole : [];
    const pattern = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
    for (const item of items) {
      if (!this.#takeStep()) return;
      const names: Names = new Map();
      this.#bind(pattern, () => item, names, outer);
      yield this.declare([], outer, names);
    }
  }

  #bind(pattern: Js.Node | null | undefined, find: () => unknown, names: Names, scope: Scope): void {
    if (pattern?.type === 'Identifier') names.set(pattern.name, find);
    if (pattern?.type === 'RestElement') this.#bind(pattern.argument, find, names, scope);
    if (pattern?.type === 'AssignmentPattern')
      this.#bind(pattern.left, () => find() ?? this.#value(pattern.right, scope), names, scope);
    for (const [index, inner] of pattern?.type === 'ArrayPattern' ? pattern.elements.entries() : []) {
      const isRest = inner?.type === 'RestElement';
      this.#bind(inner, () => (isRest ? [find()].flat().slice(index) : memberOf(find(), index)), names, scope);
    }
    const properties = pattern?.type === 'ObjectPattern' ? pattern.properties : [];
    const keys = properties.map((inner) => (inner.type === 'ObjectProperty' ? nameOf(inner.key) : undefined));
    const rest = () => Object.fromEntries(Object.entries(asRecord(find())).filter(([key]) => !keys.includes(key)));
    for (const [index, inner] of properties.entries()) {
      if (inner.type === 'RestElement') this.#bind(inner, rest, names, scope);
      else this.#bind(inner.value, () => memberOf(find(), keys[index]), names, scope);
    }
  }
}
