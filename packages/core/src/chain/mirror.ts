// Makes a wrapper look like the function that it replaces.
import type { Callable, Key } from '../method/members.js';
import { copyMetadata } from '../method/metadata.js';
import { getOrCreate } from '../method/tables.js';

const writeThroughParents = new WeakMap<Callable, object>();

/** Gives a wrapper the name, length, properties and metadata of another function. */
export function mirror(wrapper: Callable, replaced: Callable, parent: object = replaced): Callable {
  const keys = Reflect.ownKeys(replaced);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    // To define it, V8 would first make the wrapper a prototype of its own.
    if (key === 'prototype') wrapper.prototype = replaced.prototype;
    else if (key === 'name' || key === 'length') {
      const value: unknown = replaced[key];
      if (wrapper[key] !== value) Object.defineProperty(wrapper, key, { value });
    } else if (key !== 'arguments' && key !== 'caller') forward(wrapper, replaced, key);
  }
  // The prototype shows properties that are added later, and the tag of an `async` function.
  if (parent !== Function.prototype) Object.setPrototypeOf(wrapper, parent);
  copyMetadata(replaced, wrapper);
  return wrapper;
}

/**
 * A prototype for wrappers, which sends the assignment of a new property on to the function. Under
 * `weave` that is needed, because the function's own code still sees the function, not the wrapper.
 */
export function writeThroughTo(fn: Callable): object {
  return getOrCreate(writeThroughParents, fn, createParent);
}

function createParent(fn: Callable): object {
  // Over a plain object, the Proxy would make Node 20 describe the wrapper as `[object Object]`.
  return new Proxy(() => {}, new WriteThrough(fn));
}

/** Acts as a child of the function. To make a real one, V8 would rebuild the function, which is slow. */
class WriteThrough implements ProxyHandler<object> {
  readonly #fn: Callable;

  constructor(fn: Callable) {
    this.#fn = fn;
  }

  getPrototypeOf(): object {
    return this.#fn;
  }

  has(_: object, key: Key): boolean {
    return key in this.#fn;
  }

  get(_: object, key: Key, wrapper: unknown): unknown {
    return Reflect.get(this.#fn, key, wrapper);
  }

  set(_: object, key: Key, value: unknown, wrapper: object): boolean {
    const fn = this.#fn;
    // A subclass of the wrapper keeps its own statics, and a frozen function takes none.
    const isForwarded = Object.getPrototypeOf(wrapper) === writeThroughParents.get(fn);
    if (!isForwarded || !Object.isExtensible(fn)) return Reflect.set(fn, key, value, wrapper);
    return Reflect.set(fn, key, value) && (!Object.hasOwn(fn, key) || forward(wrapper, fn, key));
  }
}

function forward(wrapper: object, fn: Callable, key: Key): boolean {
  return Reflect.defineProperty(wrapper, key, {
    get: () => Reflect.get(fn, key),
    set: (value) => Reflect.set(fn, key, value),
    enumerable: Object.prototype.propertyIsEnumerable.call(fn, key),
    configurable: true,
  });
}
