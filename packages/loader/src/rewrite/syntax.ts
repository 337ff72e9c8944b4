// Questions about a syntax tree, each of which sees through the spellings of several compilers.
import type { ESTree } from 'meriyah';

export type Node = ESTree.Node;
export type FunctionNode =
  ESTree.FunctionDeclaration | ESTree.FunctionExpression | ESTree.ArrowFunctionExpression;
export type ClassNode = ESTree.ClassDeclaration | ESTree.ClassExpression;

export const startOf = (node: Node) => node.start as number;
export const endOf = (node: Node) => node.end as number;

/** Visits a tree, parents first. Where `enter` returns `false`, it leaves out the children. */
export function walk(root: Node, enter: (node: Node) => unknown): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node) === false) continue;
    for (const value of Object.values(node).reverse()) {
      if (!Array.isArray(value)) {
        if (value?.type) pending.push(value);
      } else for (const child of value.toReversed()) if (child) pending.push(child);
    }
  }
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return (
    node?.type === 'FunctionDeclaration' ||
    node?.type === 'FunctionExpression' ||
    node?.type === 'ArrowFunctionExpression'
  );
}

/** Whether this is a function expression that uses its own name, as in `function g() { g(); }`. */
export function namesItself(node: Node): node is ESTree.FunctionExpression & { id: Node } {
  if (node.type !== 'FunctionExpression' || !node.id) return false;
  const { id } = node;
  let isUsed = false;
  walk(node, (each) => {
    isUsed ||= each !== id && each.type === 'Identifier' && each.name === id.name;
    return !isUsed;
  });
  return isUsed;
}

export function isClassNode(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

/** The text of an identifier or of a string. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' || node?.type === 'PrivateIdentifier') return node.name;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name of a member, unless only running the code would tell it. */
export function keyOf(member: { key: Node | null; computed?: boolean }): string | undefined {
  return member.computed && member.key?.type !== 'Literal' ? undefined : textOf(member.key);
}

/** `module.exports.f` gives `['module', 'exports', 'f']`. What is no such path gives `[]`. */
export function pathOf(node: Node | null | undefined): string[] {
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type === 'ThisExpression') return ['this'];
  if (node?.type !== 'MemberExpression') return [];
  const start = pathOf(node.object);
  const { property, computed = false } = node;
  const isIndex = property.type === 'Literal' && typeof property.value === 'number';
  const key = isIndex ? String(property.value) : keyOf({ key: property, computed });
  return start.length > 0 && key !== undefined ? [...start, key] : [];
}

/** What a call calls, as `tslib.__decorate`, also if it is written `(0, tslib.__decorate)(…)`. */
export function calleeOf(node: Node | null | undefined): string {
  if (node?.type !== 'CallExpression') return '';
  const callee: Node = node.callee;
  return pathOf(callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee).join(
    '.',
  );
}

/** The function of `(() => {…})()` or of `(function () {…}).call(this)`. */
export function invokedAtOnce(node: Node): FunctionNode | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const callee: Node = node.callee;
  const isCall = callee.type === 'MemberExpression' && textOf(callee.property) === 'call';
  const invoked = isCall ? callee.object : callee;
  return isFunction(invoked) ? invoked : undefined;
}

/** What an `export` statement declares. Any other statement stands for itself. */
export function declarationOf(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** Splits `a = b.c = value`. */
export function chainOf(expression: Node): { targets: string[][]; value: Node } {
  const targets: string[][] = [];
  let value = expression;
  while (value.type === 'AssignmentExpression' && value.operator === '=') {
    targets.push(pathOf(value.left));
    value = value.right;
  }
  return { targets, value };
}

/** Whether a compiler made this name up, for a default export that had none. */
export function isMadeUpName(name: string): boolean {
  return /^(default_\d+|_class\d*|.*_default\d*)$/.test(name);
}
