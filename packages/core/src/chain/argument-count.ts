import type { Callable } from '../method/members.js';

/** A parameter list with no rest parameter, and nothing that could hide its closing bracket. */
const PLAIN_HEAD = /^[\w$#*\s]*\([^()'"`/.]*\)/;
const SEES_ARGUMENTS = /\b(?:arguments|eval)\b|\[native code\]|\\u/;

/** Whether a function could tell an `undefined` at the end from an argument that was left out. */
export function mayCountArguments(fn: Callable): boolean {
  const source = Function.prototype.toString.call(fn);
  return !PLAIN_HEAD.test(source) || SEES_ARGUMENTS.test(source);
}
