import { type Call, HeddleError, type MethodInfo, type Proceed } from '@heddle/core';
import type { OpenTransaction } from '@heddle/core/authoring';
import { describeType, openTransactions, withShortcut } from '@heddle/core/authoring';
import { type Key, type KeyFunction, keyOf, standsForItself } from './key.js';
import { KeyShapes } from './key-shapes.js';
import { Loads } from './loads.js';
import { ALL, type Evicted, type Miss, type Store } from './store.js';
import { isManager, type Transactions } from './transactions.js';
import { warnNotCached } from './warnings.js';

export interface CacheSettings {
  readonly store: Store;
  readonly isShared: boolean;
  readonly key: KeyFunction | undefined;
  readonly transaction: Transactions | ((target: never) => Transactions) | undefined;
}

/** What one `cached` aspect knows, and shares with the aspects that evict from it. */
export class Cache {
  readonly settings: CacheSettings;
  readonly #loads: Loads;
  readonly #shapes = new KeyShapes();
  /** How many evictions of each key wait for a commit. */
  readonly #held = new Map<Evicted, number>();

  constructor(settings: CacheSettings) {
    this.settings = settings;
    this.#loads = new Loads(settings.isShared);
  }

  /** The around advice for one method. */
  adviceFor(method: MethodInfo): (call: Call, proceed: Proceed) => unknown {
    const { store, key: keyFunction, transaction } = this.settings;
    const { read, find } = store.readerFor(method, (miss, proceed) => this.#load(miss, proceed));
    const mayCallBack = !method.isAsync;
    const advice = (call: Call, proceed: Proceed) => {
      const { args } = call;
      // A hit would never call the callback.
      if (mayCallBack && args.length > 0 && typeof args[args.length - 1] === 'function') {
        warnNotCached(method, 'its last argument is a function, which may be a callback');
        return proceed();
      }
      const key = keyOf('cached', call, keyFunction);
      if (transaction !== undefined && this.#mayHaveChanged(call, key)) return proceed();
      return read(call, key, proceed);
    };
    if (!find || keyFunction || transaction) return advice;
    return withShortcut(advice, (target, argument) =>
      standsForItself(argument) ? find(target, argument) : undefined,
    );
  }

  /** What an evicting call is to evict. */
  keyToEvict(call: Call, keyFunction = this.settings.key): Key {
    const key = keyOf('evicts', call, keyFunction);
    this.#shapes.checkEviction(call.method, key);
    return key;
  }

  evict(evicted: Evicted): unknown {
    this.#loads.evict(evicted);
    return this.settings.store.evict(evicted);
  }

  /** If the call is in a transaction, evicts when that commits, and returns true. */
  evictOnCommit(call: Call, evicted: Evicted): boolean {
    const open = this.#openTransaction(call);
    if (!open) return false;
    open.onEnd(async (outcome) => {
      if (outcome !== 'rolled back') await this.evict(evicted);
      this.#countHeld(evicted, -1);
    });
    this.#countHeld(evicted, 1);
    // What the transaction has read so far must not be stored by its own commit.
    this.#loads.evict(evicted);
    return true;
  }

  #load(miss: Miss, proceed: Proceed): unknown {
    this.#shapes.noteLoad(miss.key);
    const open = this.#openTransaction(miss.call);
    if (!open) return this.#loads.share(miss, proceed);
    return this.#loads.keepPrivate(miss, proceed, open);
  }

  /** A transaction must see its own writes. Which one holds an eviction is not known, so any may. */
  #mayHaveChanged(call: Call, key: Key): boolean {
    const isHeld = this.#held.has(key) || this.#held.has(ALL);
    return isHeld && this.#openTransaction(call) !== undefined;
  }

  #countHeld(evicted: Evicted, change: 1 | -1): void {
    const count = (this.#held.get(evicted) ?? 0) + change;
    if (count > 0) this.#held.set(evicted, count);
    else this.#held.delete(evicted);
  }

  #openTransaction({ target, method }: Call): OpenTransaction | undefined {
    const { transaction } = this.settings;
    if (transaction === undefined) return undefined;
    const manager = typeof transaction === 'function' ? transaction(target as never) : transaction;
    if (isManager(manager)) return openTransactions().find((open) => open.manager === manager);
    throw new HeddleError(
      'HEDDLE_INVALID_OPTION',
      `cached(): "transaction" must return a transaction manager, but for ${method.label} it ` +
        `returned ${describeType(manager)}.`,
    );
  }
}
