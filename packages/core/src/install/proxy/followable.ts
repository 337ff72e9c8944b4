// Which property values `deep` follows: those that have methods, or that lead to some.

import { builtIn } from '../../context/node.js';
import { ancestry, isClass, isObject, lineageOf, membersOf } from '../../method/members.js';
import { isNative } from '../../method/source-tokens.js';
import { kindOf } from '../../result/kind-of.js';
import { isBuiltIn } from '../built-ins.js';

/** An object is taken for data if no method turns up among this many objects inside it. */
const MAX_SEARCHED = 100;

export function isFollowable(value: object): boolean {
  const queue = [value];
  for (const each of queue) {
    if (isOpaque(each)) continue;
    if (typeof each === 'function' && each === value) return methodNamesOf(each).length > 0;
    if (typeof each === 'function' || isForeignProxy(each) || membersOf(each).length > 0)
      return true;
    queue.push(...heldBy(each).slice(0, MAX_SEARCHED - queue.length));
  }
  return false;
}

/** The names of a function's own methods, such as `get` and `post` of axios. */
export function methodNamesOf(fn: object): string[] {
  return membersOf(fn).flatMap(({ key, kind }) =>
    kind === 'method' && typeof key === 'string' ? key : [],
  );
}

/** The objects and functions in an object's own data properties. No getter runs. */
export function heldBy(object: object): object[] {
  return Object.getOwnPropertyNames(object)
    .filter((key) => key !== 'prototype')
    .map((key) => Reflect.getOwnPropertyDescriptor(object, key)?.value)
    .filter(isObject);
}

/** Somebody's Proxy may make its methods only when they are read. */
export function isForeignProxy(value: object): boolean {
  return builtIn('util')?.types.isProxy(value) ?? false;
}

/** True for classes, for built-ins such as a Map or a URL, and for results such as a stream. */
function isOpaque(value: object): boolean {
  // A builder in a property, such as knex's `schema`, has methods that run statements.
  if (kindOf(value) !== 'value' && kindOf(value) !== 'builder') return true;
  if (typeof value === 'function') return isClass(value);
  const [, prototype] = ancestry(value);
  return (prototype !== undefined && isBuiltIn(prototype)) || lineageOf(value).some(isNative);
}
