import { isPlainPromise } from '../context/promises.js';
import type { Within } from '../context/storage.js';
import { isObject } from '../method/members.js';
import { resumeWithin } from './generators.js';
import type { Kind } from './kind-of.js';
import { kindOf } from './kind-of.js';
import type { Adapter } from './kinds/adapter.js';
import { BUILDER, PROMISE_SUBCLASS } from './kinds/builder.js';
import { ASYNC_GENERATOR, GENERATOR } from './kinds/generator.js';
import { OBSERVABLE, SUBJECT } from './kinds/observable.js';
import { LIBRARY_PROMISE, PROMISE, RICH_PROMISE } from './kinds/promise.js';
import { STREAM } from './kinds/stream.js';
import { VALUE } from './kinds/value.js';

const ADAPTERS: Readonly<Record<Kind, Adapter<never>>> = {
  value: VALUE,
  promise: PROMISE,
  'library promise': LIBRARY_PROMISE,
  'rich promise': RICH_PROMISE,
  'promise subclass': PROMISE_SUBCLASS,
  builder: BUILDER,
  observable: OBSERVABLE,
  subject: SUBJECT,
  stream: STREAM,
  generator: GENERATOR,
  'async generator': ASYNC_GENERATOR,
};

/** Give the adapter only a result of that kind. */
export function adapterOf(kind: Kind): Adapter<unknown> {
  return ADAPTERS[kind];
}

/**
 * Says what a result is, such as `'a stream'`, if it cannot also serve a second caller: using it
 * changes it, or runs its work again. Gives `undefined` for any other value, and for a plain promise.
 */
export function describeUnshareable(result: unknown): string | undefined {
  return isObject(result) ? adapterOf(kindOf(result)).unshareable(result) : undefined;
}

/**
 * A query builder, an Observable or a generator does its work later, in the context of whoever uses
 * it. This returns one that does it in the present context. Any other result is returned as it is.
 */
export function bindResult<Result>(result: Result): Result {
  if (!isObject(result) || isPlainPromise(result)) return result;
  return adapterOf(kindOf(result)).bind(result) as Result;
}

/**
 * If a result is a generator, returns one whose steps all run inside the function that `capture`
 * gives. Any other result is returned as it is, and `capture` is not called.
 */
export function bindGenerator<Result>(result: Result, capture: () => Within): Result {
  const kind = kindOf(result);
  if (kind !== 'generator' && kind !== 'async generator') return result;
  return resumeWithin(result as object, capture()) as Result;
}
