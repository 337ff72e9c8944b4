// Finds what a module exports, in ES syntax and in the CommonJS that people and compilers write.
import type { ESTree } from 'meriyah';
import { namesIn, type Scope } from './scope.js';
import { calleeOf, isFunction, keyOf, type Node, pathOf, textOf } from './syntax.js';

export interface Export {
  /** `default` also stands for the whole of `module.exports`. */
  readonly name: string;
  /** An expression, or the name of a variable. Absent if it comes from another module. */
  readonly value?: Node | string | undefined;
  /** The statement to edit, if the value is written in place. */
  readonly statement?: Node;
  /** The assignment to `module.exports`, if the value is part of one. */
  readonly whole?: Node;
  /** For `export … from`: that statement, and the name in the other module, or `*` for all of it. */
  readonly from?: readonly [statement: Node & { source: Node | null }, name: string];
}

export function esExports({ statements }: Scope): Export[] {
  return statements.flatMap((statement): Export[] => {
    if (statement.type === 'ExportAllDeclaration')
      return [{ name: textOf(statement.exported) ?? '*', from: [statement, '*'] }];
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      const isDeclared = ['FunctionDeclaration', 'ClassDeclaration'].includes(declaration.type);
      if (isDeclared) return [{ name: 'default', value: declaredBy(declaration)[0] ?? 'default' }];
      return [{ name: 'default', value: declaration, statement }];
    }
    if (statement.type !== 'ExportNamedDeclaration') return [];
    return [
      ...declaredBy(statement.declaration).map((name) => ({ name, value: name })),
      ...statement.specifiers.map(({ exported, local }) => ({
        name: textOf(exported) as string,
        value: statement.source ? undefined : textOf(local),
        ...(statement.source && { from: [statement, textOf(local) as string] as const }),
      })),
    ];
  });
}

function declaredBy(node: Node | null): string[] {
  if (node?.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => namesIn(id));
  return node && 'id' in node ? namesIn(node.id ?? null) : [];
}

export function commonJsExports(scope: Scope): Export[] {
  const holders = new Set(['exports', 'module.exports']);
  const assigned = scope.definitions.flatMap(({ targets, value, whole, statement }) =>
    targets.flatMap((path): Export[] => {
      if (holders.has(path.slice(0, -1).join('.'))) {
        return [{ name: path.at(-1) as string, value, statement }];
      }
      if (path.join('.') !== 'module.exports') return [];
      // `const app = (module.exports = {})` gives the exports another name.
      for (const alias of targets) if (alias.length === 1) holders.add(alias[0] as string);
      // esbuild gathers them in an object first: `module.exports = __toCommonJS(gathered)`.
      if (value.type === 'CallExpression' && calleeOf(value) === '__toCommonJS') {
        holders.add(pathOf(value.arguments[0]).join('.'));
        return [];
      }
      return [{ name: 'default', value, whole, statement }];
    }),
  );
  const onExports = scope.calls.filter((call) => holders.has(pathOf(call.arguments[0]).join('.')));
  return [...assigned, ...onExports.flatMap(definedBy)];
}

/** `Object.defineProperty(exports, …)`, `Object.assign(exports, …)`, or a compiler's list of getters. */
function definedBy(call: ESTree.CallExpression): Export[] {
  const [, second, third] = call.arguments;
  const callee = calleeOf(call);
  if (callee === 'Object.defineProperty' && second?.type === 'Literal') {
    return propertiesOf(third).flatMap(([key, value, isMethod]) => {
      const exported = key === 'get' ? returnedBy(value) : key === 'value' && !isMethod && value;
      return exported ? { name: String(second.value), value: exported } : [];
    });
  }
  if (callee === 'Object.assign') {
    const literals = call.arguments.filter(({ type }) => type === 'ObjectExpression');
    return literals.map((value) => ({ name: 'default', value }));
  }
  return propertiesOf(second).flatMap(([name, value]) => {
    const exported = returnedBy(value);
    return exported ? { name, value: exported } : [];
  });
}

/** The value of a method, as in `{ f() {} }`, is no expression, and so cannot be wrapped. */
type Property = [key: string, value: Node, isMethod: boolean];

function propertiesOf(node: Node | undefined): Property[] {
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property): Property[] => {
    const key = property.type === 'Property' ? keyOf(property) : undefined;
    return property.type === 'Property' && key !== undefined
      ? [[key, property.value, property.method]]
      : [];
  });
}

/** The path that a getter such as `() => f` returns. */
function returnedBy(getter: Node): Node | undefined {
  if (!isFunction(getter)) return undefined;
  const [first] = getter.body?.type === 'BlockStatement' ? getter.body.body : [getter.body];
  const returned = first?.type === 'ReturnStatement' ? first.argument : first;
  return returned && pathOf(returned).length > 0 ? returned : undefined;
}
