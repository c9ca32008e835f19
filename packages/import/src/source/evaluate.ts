// Works out what a config says from its syntax tree. Nothing is run: only data, the file's own helper functions
// and a few pure operations are followed, and anything else is `undefined`.
import type * as Js from '@babel/types';
import { callBuiltIn, patternOf } from './built-ins.ts';
import { combine, joinText, memberOf, nameOf, reaches, setMember } from './operations.ts';
import { type Scope, Statements } from './statements.ts';
import { asList, asRecord, asText } from './values.ts';

/** A call that is not followed, such as `starlight({ … })`. */
export class Call {
  readonly name: string;
  readonly args: unknown[];

  constructor(name: string, args: unknown[]) {
    this.name = name;
    this.args = args;
  }
}

const MAX_STEPS = 2_000_000;
const MAX_DEPTH = 300;
const MAX_ADDED = 50_000;

/** One budget for all of a site's config, so that no file can keep the import busy. */
export class Evaluator {
  readonly statements = new Statements(
    (node, scope) => this.value(node, scope),
    () => ++this.#steps <= MAX_STEPS,
  );
  #steps = 0;
  #depth = 0;

  value(node: Js.Node | null | undefined, scope: Scope): unknown {
    if (!node || ++this.#steps > MAX_STEPS || this.#depth > MAX_DEPTH) return undefined;
    this.#depth++;
    const value = this.#evaluate(node, scope);
    this.#depth--;
    return value;
  }

  #list(nodes: readonly (Js.Node | null)[], scope: Scope): unknown[] {
    const items = nodes.flatMap((node) =>
      node?.type === 'SpreadElement' ? asList(this.value(node.argument, scope)) : [this.value(node, scope)],
    );
    this.#steps += items.length;
    return items;
  }

  /** No value may come to hold itself, or whatever reads the config would never reach its end. */
  #mayHold(holder: unknown, value: unknown): boolean {
    const seen = new Set<unknown>();
    const isLoop = reaches(value, holder, seen);
    this.#steps += seen.size;
    return !isLoop;
  }

  #assign(target: Js.Node, value: unknown, scope: Scope): unknown {
    if (target.type === 'Identifier') scope.assign?.(target.name, value);
    if (target.type !== 'MemberExpression') return value;
    const holder = this.value(target.object, scope);
    const key = target.computed ? this.value(target.property, scope) : nameOf(target.property);
    if (this.#mayHold(holder, value)) setMember(holder, key, value);
    return value;
  }

  #call({ callee, arguments: nodes }: Js.CallExpression | Js.OptionalCallExpression, scope: Scope): unknown {
    const args = this.#list(nodes, scope);
    const isMethod = callee.type === 'MemberExpression' || callee.type === 'OptionalMemberExpression';
    const name = callee.type === 'Import' ? 'require' : nameOf(isMethod ? callee.property : callee);
    const receiver = isMethod ? this.value(callee.object, scope) : undefined;
    const own = isMethod ? memberOf(receiver, name) : name ? scope(name) : this.value(callee, scope);
    if (typeof own === 'function') return own(...args);
    if ((name === 'push' || name === 'unshift') && Array.isArray(receiver))
      return this.#mayHold(receiver, args) && args.length <= MAX_ADDED ? receiver[name](...args) : undefined;
    const result = callBuiltIn(name, receiver, args);
    this.#steps += Array.isArray(result) ? result.length : 0;
    return result ?? (Array.isArray(receiver) && /^(find|at|pop)$/.test(name) ? undefined : new Call(name, args));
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
            return key === undefined ? [] : [[key, of(property.type === 'ObjectMethod' ? property : property.value)]];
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
      case 'ObjectMethod':
        return this.statements.closure(node, scope);
      case 'ConditionalExpression':
        return of(of(node.test) ? node.consequent : node.alternate);
      case 'LogicalExpression':
      case 'BinaryExpression':
        return combine(node.operator, of(node.left), () => of(node.right));
      case 'AssignmentExpression': {
        const right = () => of(node.right);
        const value = node.operator === '=' ? right() : combine(node.operator.slice(0, -1), of(node.left), right);
        return this.#assign(node.left, value, scope);
      }
      case 'UpdateExpression':
        return this.#assign(
          node.argument,
          combine(node.operator.slice(1), of(node.argument), () => 1),
          scope,
        );
      case 'RegExpLiteral':
        return patternOf(node);
      case 'NewExpression':
        return nameOf(node.callee) === 'Date' ? { getFullYear: () => new Date().getFullYear() } : undefined;
      case 'UnaryExpression':
        if (node.operator === 'typeof') return typeof of(node.argument);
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
