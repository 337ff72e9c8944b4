// Follows exports, through variables, objects and arrays, to where their functions are written.
import type { ESTree } from 'meriyah';
import type { Export } from './exports.js';
import type { Scope } from './scope.js';
import { calleeOf, chainOf, isFunction, isMadeUpName, keyOf, type Node, pathOf } from './syntax.js';

/** The expressions that may make a function. Only running them tells. */
const COMPUTED = new Set([
  'AwaitExpression',
  'CallExpression',
  'ChainExpression',
  'MemberExpression',
  'TaggedTemplateExpression',
]);

/** Where a value is written. */
interface Origin extends Pick<Export, 'statement' | 'whole'> {
  /** The variable that it is first given to. */
  readonly variable?: string | undefined;
  /** A function that is written here takes the name of what it is assigned to. */
  readonly isNamed?: boolean;
  /** Set for the value of a property in an object literal. */
  readonly property?: {
    readonly holder: Node;
    readonly key: string;
    /** Nothing later in the literal can take the key. */
    readonly isFinal: boolean;
  };
}

/** A function, or an expression that may make one. */
export interface Site extends Origin {
  /** The names under which importers reach it. That of a method has a dot: `users.find`. */
  readonly names: Set<string>;
}

export class Reach {
  readonly sites = new Map<Node, Site>();
  /** The names of what is only passed on from another module. */
  readonly foreign = new Set<string>();
  readonly #scope: Scope;
  readonly #followed = new Set<unknown>();
  readonly #path = new Set<string>();

  constructor(scope: Scope, exports: readonly Export[]) {
    this.#scope = scope;
    for (const { name, value, ...origin } of exports) {
      if (value === undefined) this.foreign.add(name);
      else if (typeof value === 'string') this.#followVariable(value, name);
      else this.#follow(value, name, { ...origin, isNamed: true });
    }
  }

  /** @param path The keys that lead from the expression to what is exported under the name. */
  #follow(expression: Node, name: string, origin: Origin, path: readonly string[] = []): void {
    const { value: node, targets } = chainOf(expression);
    const [variable, ...keys] = pathOf(node);
    const { statement } = origin;
    if (this.#scope.isForeign(node)) this.foreign.add(name);
    else if (variable !== undefined && !(keys.length > 0 && this.#isMadeByCall(variable))) {
      this.#followVariable(variable, name, [...keys, ...path]);
    } else if (node.type === 'ObjectExpression') this.#followObject(node, name, origin, path);
    else if (node.type === 'ArrayExpression') {
      for (const [index, element] of node.elements.entries()) {
        const inner = stepInto(String(index), name, path);
        if (element && inner !== undefined) this.#follow(element, inner, {}, path.slice(1));
      }
    } else if (node.type === 'CallExpression' && isFrozenLiteral(node)) {
      this.#follow(node.arguments[0] as Node, name, statement ? { statement } : {}, path);
    } else if (branchesOf(node).length > 0) {
      const inBranch = { ...(statement && { statement }), variable: origin.variable };
      for (const branch of branchesOf(node)) this.#follow(branch, name, inBranch, path);
    } else if (path.length === 0) {
      const mayMake = COMPUTED.has(node.type) && (statement ?? origin.property);
      if (!isFunction(node) && !mayMake) return;
      // In `a = b.c = () => {}`, the nearest target names the function, if it is a variable.
      const last = targets.at(-1);
      const named = last && {
        isNamed: last.length === 1,
        ...(last.length === 1 && { variable: last[0] }),
      };
      const site = this.sites.get(node) ?? { ...origin, ...named, names: new Set<string>() };
      this.sites.set(node, site);
      site.names.add(name);
    }
  }

  /** The functions in such a variable are not written here, so they are wrapped as they are read. */
  #isMadeByCall(variable: string): boolean {
    return this.#scope
      .definitionsOf(variable)
      .some(
        ({ value }) => /^(Call|Await|New)Expression$/.test(value.type) && !isFrozenLiteral(value),
      );
  }

  #followVariable(variable: string, name: string, path: readonly string[] = []): void {
    const scope = this.#scope;
    if (scope.isForeign({ type: 'Identifier', name: variable })) this.foreign.add(name);
    if (this.#path.has(variable)) return;
    this.#path.add(variable);
    const declared = scope.functions.get(variable);
    if (declared) this.#follow(declared, name, { variable }, path);
    const definitions = scope.definitionsOf(variable);
    for (const { value, targets, statement } of definitions) {
      const [last, key] = targets.at(-1) ?? [];
      const isNamed = key === undefined;
      this.#follow(value, name, { variable: isNamed ? last : variable, statement, isNamed }, path);
    }
    // `const users = {}; users.find = …`
    const values = [declared, ...definitions.map(({ value }) => value)];
    // A capitalised function may be a class, whose static methods are woven with it.
    const isPlainFunction = values.some(isFunction) && !/^[A-Z]/.test(variable);
    if (isPlainFunction || values.some((value) => value?.type === 'ObjectExpression')) {
      for (const [key, { value, statement }] of scope.propertiesOf(variable)) {
        const inner = key === 'prototype' ? undefined : stepInto(key, name, path);
        if (inner !== undefined) this.#follow(value, inner, { statement }, path.slice(1));
      }
    }
    this.#path.delete(variable);
  }

  #followObject(
    node: ESTree.ObjectExpression,
    name: string,
    { statement, whole }: Origin,
    path: readonly string[],
  ): void {
    if (path.length === 0 && this.#followed.has(node)) return;
    if (path.length === 0) this.#followed.add(node);
    // Node reads the names of CommonJS exports from the text `module.exports = {`, so that stays whole.
    const holder = whole ?? node;
    const keys = node.properties.map((it) => (it.type === 'Property' ? keyOf(it) : undefined));
    const lastUnknown = keys.lastIndexOf(undefined);
    for (const [index, each] of node.properties.entries()) {
      const key = keys[index];
      if (each.type !== 'Property' || each.kind !== 'init' || key === undefined) continue;
      const inner = stepInto(key, name, path);
      if (inner === undefined || keys.includes(key, index + 1)) continue;
      const property = { holder, key, isFinal: index > lastUnknown };
      this.#follow(each.value, inner, { ...(statement && { statement }), property }, path.slice(1));
    }
  }
}

/** The name of what a key holds. Returns `undefined` if the path leads through another key. */
function stepInto(key: string, name: string, path: readonly string[]): string | undefined {
  if (path.length === 0) return prefixOf(name) + (key || '""');
  return path[0] === key ? name : undefined;
}

/** The expressions of which one gives this one's value. */
function branchesOf(node: Node): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
  if (node.type === 'LogicalExpression') return [node.left, node.right];
  return node.type === 'SequenceExpression' ? node.expressions.slice(-1) : [];
}

function prefixOf(name: string): string {
  return name === 'default' ? '' : `${name}.`;
}

function isFrozenLiteral(node: Node): boolean {
  return (
    node.type === 'CallExpression' &&
    calleeOf(node) === 'Object.freeze' &&
    node.arguments[0]?.type === 'ObjectExpression'
  );
}

/** The name that advice sees: one by which importers know the function, and if possible its own. */
export function nameOf({ names }: Site, ownName: string | undefined): string {
  const own = ownName === undefined || isMadeUpName(ownName) ? undefined : ownName;
  if (own !== undefined && names.has(own)) return own;
  const others = [...names].filter((name) => name !== 'default');
  const direct = others.find((name) => !name.includes('.'));
  return direct ?? (names.has('default') ? own : undefined) ?? others[0] ?? 'default';
}
