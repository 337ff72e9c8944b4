// Makes a wrapper look like the function that it replaces.
import type { Callable, Key } from '../method/members.js';
import { copyMetadata } from '../method/metadata.js';
import { getOrCreate } from '../method/tables.js';

const writeThroughParents = new WeakMap<Callable, object>();

/** Gives a wrapper the name, length, properties and metadata of another function. */
export function mirror(wrapper: Callable, replaced: Callable, parent: object = replaced): Callable {
  // The prototype shows properties that are added later, and the tag of an `async` function.
  if (parent !== Function.prototype) Object.setPrototypeOf(wrapper, parent);
  const keys = Reflect.ownKeys(replaced);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    if (key === 'name' || key === 'length' || key === 'prototype') {
      Object.defineProperty(wrapper, key, { value: replaced[key] });
    } else if (key !== 'arguments' && key !== 'caller') forward(wrapper, replaced, key);
  }
  copyMetadata(replaced, wrapper);
  return wrapper;
}

/**
 * A prototype for wrappers, which sends the assignment of a new property on to the function. Under
 * `weave` that is needed, because the function's own code still sees the function, not the wrapper.
 */
export function writeThroughTo(fn: Callable): object {
  // Over a plain object, the Proxy would make Node 20 describe the wrapper as `[object Object]`.
  const create = () =>
    new Proxy(
      Object.setPrototypeOf(() => {}, fn),
      WRITE_THROUGH,
    );
  return getOrCreate(writeThroughParents, fn, create);
}

const WRITE_THROUGH: ProxyHandler<object> = {
  set(target, key, value, wrapper) {
    const fn: Callable = Object.getPrototypeOf(target);
    // A subclass of the wrapper keeps its own statics, and a frozen function takes none.
    const isForwarded = Object.getPrototypeOf(wrapper) === writeThroughParents.get(fn);
    if (!isForwarded || !Object.isExtensible(fn)) return Reflect.set(target, key, value, wrapper);
    return Reflect.set(fn, key, value) && (!Object.hasOwn(fn, key) || forward(wrapper, fn, key));
  },
};

function forward(wrapper: object, fn: Callable, key: Key): boolean {
  return Reflect.defineProperty(wrapper, key, {
    get: () => Reflect.get(fn, key),
    set: (value) => Reflect.set(fn, key, value),
    enumerable: Object.prototype.propertyIsEnumerable.call(fn, key),
    configurable: true,
  });
}
