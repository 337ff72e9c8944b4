import { isObject } from '../method/members.js';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
}

/**
 * Whether a value is a native promise of any realm, on which `then` only listens. On a query
 * builder or a Promise subclass, `then` may start the work.
 */
export function isPlainPromise(value: object): value is Promise<unknown> {
  const candidate: Partial<Promise<unknown>> = value;
  if (candidate[Symbol.toStringTag] !== 'Promise') return false;
  const { then } = candidate;
  if (then === Promise.prototype.then) return value.constructor === Promise;
  return (
    typeof then === 'function' &&
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? {}, 'then')?.value === then &&
    Function.prototype.toString.call(then).includes('[native code]')
  );
}

/**
 * `promise.then(…)`, keeping the properties that were put on the promise, such as `cancel`. The
 * caller must get the new promise: only then is a rejection unhandled exactly if they ignore it.
 */
export function derive(
  promise: Promise<unknown>,
  resolved: (value: unknown) => unknown,
  rejected?: (error: unknown) => unknown,
): Promise<unknown> {
  const derived = promise.then(resolved, rejected);
  // Not `Object.assign`: Node keeps a promise's async context under enumerable symbols.
  for (const key in promise) Reflect.set(derived, key, Reflect.get(promise, key));
  return derived;
}

/** What an async method gives for a value. A lazy thenable is left as it is. */
export function toPromise(value: unknown): unknown {
  return isThenable(value) ? value : Promise.resolve(value);
}

/** Starts a lazy thenable. Any other value is left as it is. */
export function adopt(value: unknown): unknown {
  return isThenable(value) ? Promise.resolve(value) : value;
}

/** Goes on once advice is done, which is at once unless it returned a promise. */
export function whenDone<Result>(pending: unknown, next: () => Result): Result | Promise<Result> {
  return isThenable(pending) ? Promise.resolve(pending).then(next) : next();
}

export function rethrow(error: unknown): never {
  throw error;
}

export function reject(error: unknown): Promise<never> {
  return Promise.reject(error);
}
