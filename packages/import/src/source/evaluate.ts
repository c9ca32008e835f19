// Works out what a config says from its syntax tree. Nothing is run: only data, the file's own helper functions
// and a few pure operations are followed, and anything else is `undefined`.
import type * as Js from '@babel/types';
import { callBuiltIn } from './built-ins.ts';
import { asList, asRecord, asText, entryOf } from './values.ts';

/** A call that is not followed, such as `starlight({ … })`. */
export class Call {
  readonly name: string;
  readonly args: unknown[];

  constructor(name: string, args: unknown[]) {
    this.name = name;
    this.args = args;
  }
}

/** Gives the value of a name. */
export type Scope = (name: string) => unknown;

const MAX_STEPS = 2_000_000;
const MAX_DEPTH = 300;
const MAX_LENGTH = 1_000_000;

const nameOf = (node: Js.Node): string =>
  node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : '';

function memberOf(object: unknown, key: unknown): unknown {
  // A module's `default`, or an image's `src`, is the value itself.
  if (typeof object === 'string') return key === 'default' || key === 'src' ? object : undefined;
  return typeof object === 'object' && object
    ? entryOf(object as Record<string, unknown>, String(asText(key)))
    : undefined;
}

function joinText(parts: unknown[]): string | undefined {
  const texts = parts.map(asText);
  const length = texts.reduce((sum, text) => sum + (text?.length ?? Number.POSITIVE_INFINITY), 0);
  return length < MAX_LENGTH ? texts.join('') : undefined;
}

/** One budget for all of a site's config, so that no file can keep the import busy. */
export class Evaluator {
  #steps = 0;
  #depth = 0;

  value(node: Js.Node | null | undefined, scope: Scope): unknown {
    if (!node || ++this.#steps > MAX_STEPS || this.#depth > MAX_DEPTH) return undefined;
    this.#depth++;
    const value = this.#evaluate(node, scope);
    this.#depth--;
    return value;
  }

  /** The scope of a module or a function's body. Each name is worked out when it is first used. */
  declare(statements: readonly Js.Node[], outer: Scope, names = new Map<string, () => unknown>()): Scope {
    const known = new Map<string, unknown>();
    const scope: Scope = (name) => {
      const find = names.get(name);
      if (find && !known.has(name)) known.set(name, undefined).set(name, find());
      return find ? known.get(name) : outer(name);
    };
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' && node.id) names.set(node.id.name, () => this.value(node, scope));
      for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : [])
        this.#bind(id, () => this.value(init, scope), names, scope);
    }
    return scope;
  }

  #bind(pattern: Js.Node | null, find: () => unknown, names: Map<string, () => unknown>, scope: Scope): void {
    if (pattern?.type === 'Identifier') names.set(pattern.name, find);
    if (pattern?.type === 'AssignmentPattern')
      this.#bind(pattern.left, () => find() ?? this.value(pattern.right, scope), names, scope);
    for (const [index, inner] of pattern?.type === 'ArrayPattern' ? pattern.elements.entries() : [])
      this.#bind(inner, () => memberOf(find(), index), names, scope);
    for (const inner of pattern?.type === 'ObjectPattern' ? pattern.properties : []) {
      if (inner.type === 'ObjectProperty')
        this.#bind(inner.value, () => memberOf(find(), nameOf(inner.key)), names, scope);
    }
  }

  #list(nodes: readonly (Js.Node | null)[], scope: Scope): unknown[] {
    const items = nodes.flatMap((node) =>
      node?.type === 'SpreadElement' ? asList(this.value(node.argument, scope)) : [this.value(node, scope)],
    );
    this.#steps += items.length;
    return items;
  }

  #closure({ params, body }: Js.Function, outer: Scope) {
    return (...args: unknown[]) => {
      const names = new Map<string, () => unknown>();
      for (const [index, param] of params.entries()) this.#bind(param, () => args[index], names, outer);
      const statements = body.type === 'BlockStatement' ? body.body : [];
      const result =
        body.type === 'BlockStatement' ? statements.find((node) => node.type === 'ReturnStatement')?.argument : body;
      return this.value(result, this.declare(statements, outer, names));
    };
  }

  #call({ callee, arguments: nodes }: Js.CallExpression | Js.OptionalCallExpression, scope: Scope): unknown {
    const args = this.#list(nodes, scope);
    const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
    const name = callee.type === 'Import' ? 'require' : nameOf(isMethod ? callee.property : callee);
    const receiver = isMethod ? this.value(callee.object, scope) : undefined;
    const own = isMethod ? memberOf(receiver, name) : name ? scope(name) : this.value(callee, scope);
    if (typeof own === 'function') return own(...args);
    const result = callBuiltIn(name, receiver, args);
    this.#steps += Array.isArray(result) ? result.length : 0;
    return result ?? new Call(name, args);
  }

  #evaluate(node: Js.Node, scope: Scope): unknown {
    const of = (inner: Js.Node | null | undefined) => this.value(inner, scope);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value;
      case 'Identifier':
        return scope(node.name);
      case 'TemplateLiteral':
        return joinText(
          node.quasis.flatMap(({ value, tail }, at) =>
            tail ? [value.cooked] : [value.cooked, of(node.expressions[at])],
          ),
        );
      case 'ArrayExpression':
        return this.#list(node.elements, scope);
      case 'ObjectExpression':
        return Object.fromEntries(
          node.properties.flatMap((property): [string, unknown][] => {
            if (property.type === 'SpreadElement') return Object.entries(asRecord(of(property.argument)));
            const key =
              !property.computed && property.key.type === 'Identifier' ? property.key.name : asText(of(property.key));
            return key !== undefined && property.type === 'ObjectProperty' ? [[key, of(property.value)]] : [];
          }),
        );
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return memberOf(of(node.object), node.computed ? of(node.property) : nameOf(node.property));
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.#call(node, scope);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return this.#closure(node, scope);
      case 'ConditionalExpression':
        return of(of(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression': {
        const left = of(node.left);
        return node.operator === '&&'
          ? left && of(node.right)
          : node.operator === '||'
            ? left || of(node.right)
            : (left ?? of(node.right));
      }
      case 'BinaryExpression': {
        const [left, right] = [of(node.left), of(node.right)];
        if (/^[!=]==?$/.test(node.operator)) return (left === right) === node.operator.startsWith('=');
        if (node.operator !== '+') return undefined;
        return typeof left === 'number' && typeof right === 'number' ? left + right : joinText([left, right]);
      }
      case 'UnaryExpression':
        return node.operator === '!'
          ? !of(node.argument)
          : node.operator === '-'
            ? -Number(asText(of(node.argument)))
            : undefined;
      case 'AwaitExpression':
        return of(node.argument);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'JSXExpressionContainer':
        return of(node.expression);
      case 'JSXText':
        return node.value.replace(/\s+/g, ' ');
      case 'JSXElement':
      case 'JSXFragment':
        return joinText(node.children.map((child) => asText(of(child)) ?? ''));
      default:
        return undefined;
    }
  }
}
