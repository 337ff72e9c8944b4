import { type Callable, isClass, type Key } from '../../method/members.js';

/** Takes a call to one of an object's methods. `original` is that method. */
export type Interceptor = (key: Key, original: Callable, self: unknown, args: unknown[]) => unknown;

/**
 * Sends the calls to an object's public methods through an interceptor. The object keeps its
 * identity and its keys. Returns the function that undoes it, or `undefined` for a frozen object.
 */
export function intercept(object: object, interceptor: Interceptor): (() => void) | undefined {
  if (!Object.isExtensible(object)) return undefined;
  const wrap = (key: Key, value: unknown) =>
    isPublicMethod(key, value)
      ? new Proxy(value, {
          apply: (original, self, args) => interceptor(key, original, self, args),
        })
      : value;

  const undo: (() => void)[] = [];
  for (const key of Reflect.ownKeys(object)) {
    if (!Reflect.getOwnPropertyDescriptor(object, key)?.writable) continue;
    // Prisma's Proxy leaves the value out of its descriptors.
    const value: unknown = Reflect.get(object, key);
    const wrapper = wrap(key, value);
    if (wrapper === value || !Reflect.defineProperty(object, key, { value: wrapper })) continue;
    undo.push(() => Reflect.defineProperty(object, key, { value }));
  }

  // One Proxy among the prototypes covers all inherited methods. A knex builder has over 200.
  const prototype: object | null = Object.getPrototypeOf(object);
  if (prototype !== null && prototype !== Object.prototype) {
    const get = (target: object, key: Key, receiver: unknown) =>
      wrap(key, Reflect.get(target, key, receiver));
    Reflect.setPrototypeOf(object, new Proxy(Object.create(prototype), { get }));
    undo.push(() => Reflect.setPrototypeOf(object, prototype));
  }
  return () => {
    for (const step of undo) step();
  };
}

function isPublicMethod(key: Key, value: unknown): value is Callable {
  if (typeof value !== 'function' || key in Object.prototype) return false;
  return !(typeof key === 'string' && key.startsWith('_')) && !isClass(value);
}
