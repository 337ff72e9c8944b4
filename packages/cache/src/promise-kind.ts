import { isPlainPromise } from '@heddle/core/authoring';

/** Makes a promise that settles as `value` does. */
export type Promiser = (value: unknown) => PromiseLike<unknown>;

const NativePromise = (async () => {})().constructor as PromiseConstructor;
const native: Promiser = (value) => NativePromise.resolve(value);

/**
 * A caller expects a promise of the method's own library, such as Bluebird. This keeps only the
 * class: up to Node 22, the promise itself would keep its whole request alive.
 */
export function promiserLike(promise: PromiseLike<unknown>): Promiser {
  const type = promise.constructor as PromiseConstructor;
  return isPlainPromise(promise) ? native : type.resolve.bind(type);
}
