import { isThenable, NativePromise } from '../context/promises.js';
import { kindOf } from './kind-of.js';

/** What an async method gives for a value. A lazy thenable is left as it is. */
export function toPromise(value: unknown): unknown {
  return isThenable(value) ? value : NativePromise.resolve(value);
}

/** `toPromise`, for a chain whose advice follows an Observable too. */
export function toPromiseOrObservable(value: unknown): unknown {
  const kind = kindOf(value);
  return kind === 'observable' || kind === 'subject' ? value : toPromise(value);
}

/** Starts a lazy thenable. Advice may test the result with `instanceof Promise`, so it is global. */
export function adopt(value: unknown): unknown {
  return isThenable(value) ? Promise.resolve(value) : value;
}
