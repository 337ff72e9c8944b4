import { HeddleError, type OptionRule } from '@heddle/core';
import { propertyAt } from '@heddle/core/authoring';

/** What `rateLimit` counts. Calls share a count if all of this, and their key, is equal. */
export interface Quota {
  readonly name: string;
  readonly limit: number;
  readonly perMs: number;
}

/** Counts a call. Gives 0 if it may run, and otherwise the milliseconds until the count ends. */
export type Counter = (key: string) => Promise<number>;

/** A lock that this process holds, and renews until it is released. */
export interface Lease {
  /** True once it is known that another process may have had the lock meanwhile. */
  readonly isLost: boolean;
  /** Tells the listener of a loss before the release. Returns the way to stop listening. */
  onLost(listener: (cause: unknown) => void): () => void;
  /** Renews it now, which finds out whether it is lost. Never rejects. */
  renew(): Promise<void>;
  /** Frees the lock, now or after `keepMs`. It may turn out to have been lost. */
  release(keepMs: number): Promise<void>;
}

/**
 * Where `rateLimit` and `exclusive` keep the state that processes share. `redisStore` makes one.
 * Its members are for those two aspects alone, and may change in any release.
 */
export interface SharedStore {
  /** A `perMs` must be a multiple of this. */
  readonly resolutionMs: number;
  createCounter(quota: Quota): Counter;
  /** Gives `undefined` if the lock is held already. */
  tryLock(key: string, leaseMs: number): Promise<Lease | undefined>;
}

export const storeRule: OptionRule = {
  expected: 'what redisStore(client) returns',
  accepts: (value) => typeof propertyAt(value, 'tryLock') === 'function',
};

/** Call this before `checkOptions`, which would quote the string. A URL may hold a password. */
export function refuseUrl(subject: string, options: unknown): void {
  if (typeof propertyAt(options, 'store') !== 'string') return;
  throw new HeddleError(
    'HEDDLE_INVALID_OPTION',
    `${subject}: "store" must be ${storeRule.expected}, but got a string.`,
  );
}
