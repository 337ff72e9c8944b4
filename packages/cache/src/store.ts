import type { Call, MethodInfo, Proceed } from '@heddle/core';
import type { Key } from './key.js';
import type { Variant } from './variant.js';

/** What an eviction is of: every key, or what `evictionKeyOf` gives for one. */
export const ALL = Symbol.for('heddle.cache.all');
export type Evicted = Key | typeof ALL;

/** A call that found no entry. */
export interface Miss {
  readonly call: Call;
  readonly key: Key;
  /** What an eviction must be of, to reach the entry. */
  readonly evictedBy: Key;
  /** Misses share a load only if this is equal too. */
  readonly group: Key;
  /**
   * Takes a loaded value as it is now, or throws if it cannot be kept.
   *
   * @param promise The promise that the method gave, if it gave one.
   */
  prepare(value: unknown, promise: PromiseLike<unknown> | undefined): Loaded;
}

/** A value that is ready to be stored. */
export interface Loaded {
  /** The value for one more caller. */
  copy(): unknown;
  /** It never fails. A shared store gives a promise. */
  write(): unknown;
}

/** The entries of one method. */
export interface Reader {
  /** Answers a call from an entry, or else loads it. */
  read(call: Call, key: Key, variant: Variant, proceed: Proceed): unknown;
  /** The result in an entry with no variant, if a store can tell it at once. It never throws. */
  readonly find?: ((target: unknown, key: Key) => unknown) | undefined;
}

/** Where the entries of one cache are. */
export interface Store {
  readerFor(method: MethodInfo, load: (miss: Miss, proceed: Proceed) => unknown): Reader;
  /** Reaches every method, instance and caller. It never fails. A shared store gives a promise. */
  evict(evicted: Evicted): unknown;
}
