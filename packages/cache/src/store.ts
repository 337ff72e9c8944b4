import type { Call, MethodInfo, Proceed } from '@heddle/core';
import type { Key } from './key.js';

/** What an eviction is of: one key, or every key. */
export const ALL = Symbol('all');
export type Evicted = Key | typeof ALL;

/** A call that found no entry. */
export interface Miss {
  readonly call: Call;
  readonly key: Key;
  /** Misses share a load only if this is equal too, besides the key. */
  readonly group: string;
  /** Checks a loaded value, and returns the way to store it. `result` is what the caller got. */
  prepare(value: unknown, result: unknown): () => unknown;
}

/** The entries of one method. */
export interface Reader {
  /** Answers a call from an entry, or else loads it. */
  read(call: Call, key: Key, proceed: Proceed): unknown;
  /** The result in an entry, if a store can tell it at once. */
  find?(target: unknown, key: Key): unknown;
}

/** Where the entries of one cache are. */
export interface Store {
  readerFor(method: MethodInfo, load: (miss: Miss, proceed: Proceed) => unknown): Reader;
  /** Reaches every method and instance. It never fails. A shared store gives a promise. */
  evict(evicted: Evicted): unknown;
}
