import { NativePromise } from '../context/promises.js';
import { isAsyncFunction } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';
import { keysOfPromise } from './kind-of.js';

/** Copies what was put on a promise, such as `cancel` or `Symbol.asyncIterator`, to a derived one. */
export function withMembers(promise: object, derived: Promise<unknown>, method: MethodInfo) {
  // Listing symbols is slow. The promise of an `async` function has only what advice has put there.
  if (isAsyncFunction(method.original) && !hasNamedMembers(promise)) return derived;
  const isLibraryField = (key: PropertyKey) =>
    derived.constructor !== NativePromise && String(key).startsWith('_');
  for (const key of keysOfPromise(promise)) {
    if (isLibraryField(key) || !Object.prototype.propertyIsEnumerable.call(promise, key)) continue;
    Reflect.set(derived, key, Reflect.get(promise, key));
  }
  return derived;
}

function hasNamedMembers(promise: object): boolean {
  for (const _ in promise) return true;
  return false;
}
