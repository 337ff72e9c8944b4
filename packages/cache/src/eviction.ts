import type { Call, Run } from '@heddle/core';
import { Hold, type OpenTransaction, whenDone } from '@heddle/core/authoring';
import type { Cache } from './cache.js';
import type { Evicted } from './store.js';
import { transactionsOf } from './transactions.js';

/**
 * What one call evicts from one cache. It does so whenever others may first see the call's writes:
 * when the call ends, when its body does, and when a transaction around it commits.
 */
export class Eviction {
  readonly #cache: Cache;
  readonly #evicted: Evicted;
  readonly #hold: Hold;
  readonly #transactions: readonly OpenTransaction[];
  readonly #departures: number;

  /** @param taker Stands for the aspect's work on this cache. */
  constructor(cache: Cache, evicted: Evicted, call: Call, taker: object) {
    this.#cache = cache;
    this.#evicted = evicted;
    this.#transactions = transactionsOf(call, cache.settings.transaction);
    this.#departures = this.#countDepartures();
    for (const transaction of this.#transactions) this.#repeatAfter(transaction);
    const endChange = cache.beginChange(evicted);
    const onEnd = () => whenDone(this.#evictUnlessUncommitted(), endChange);
    this.#hold = new Hold({ method: call.method, taker, resource: cache, value: undefined, onEnd });
  }

  /** Runs the rest of the chain, and then ends the evictions. */
  static attempt(evictions: readonly Eviction[], run: Run): unknown {
    const end = () => {
      const endings = evictions.map((eviction) => eviction.#end());
      // A sync method stays sync, even if one of the caches has a store.
      return run.isAsync && endings.some(Boolean) ? Promise.all(endings) : undefined;
    };
    const attempt = () =>
      run.attempt({
        returned: (result) => whenDone(end(), () => result),
        threw: (error) =>
          whenDone(end(), () => {
            throw error;
          }),
        dropped: end,
      });
    return evictions.reduce((inner, each) => () => each.#hold.run(inner), attempt)();
  }

  #end(): unknown {
    const ending = this.#hold.end();
    // After a timeout further in, the body runs on. It may have written, and may write again.
    return this.#hold.hasEnded ? ending : this.#evictUnlessUncommitted();
  }

  #repeatAfter(transaction: OpenTransaction): void {
    const endChange = this.#cache.beginChange(this.#evicted);
    transaction.onEnd((outcome) =>
      whenDone(outcome === 'rolled back' || this.#cache.evict(this.#evicted), endChange),
    );
  }

  /** Unless the cache has named its manager, the data may be in a place that no rollback reaches. */
  #evictUnlessUncommitted(): unknown {
    const isUncommitted =
      this.#cache.settings.transaction !== undefined &&
      this.#transactions.length > 0 &&
      this.#countDepartures() === this.#departures;
    return isUncommitted ? undefined : this.#cache.evict(this.#evicted);
  }

  #countDepartures(): number {
    return this.#transactions.reduce((sum, { departures }) => sum + departures, 0);
  }
}
