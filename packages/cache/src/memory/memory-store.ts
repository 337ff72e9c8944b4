import type { Call, MethodInfo, Proceed } from '@heddle/core';
import type { Key } from '../key.js';
import type { Evicted, Miss, Reader, Store } from '../store.js';
import { Entries } from './entries.js';

export interface MemorySettings {
  readonly ttlMs: number;
  readonly max: number;
  readonly scope: 'instance' | 'shared';
}

/** Stands for the `this` of a function that was called on no object. */
const NO_INSTANCE = {};

/** Keeps results within the process, as they are. */
export class MemoryStore implements Store {
  readonly #settings: MemorySettings;
  /** Weak, since an object that was woven by itself takes its methods with it when it goes. */
  readonly #methods = new Set<WeakRef<Entries>>();
  readonly #gone = new FinalizationRegistry<WeakRef<Entries>>((it) => this.#methods.delete(it));
  #methodCount = 0;

  constructor(settings: MemorySettings) {
    this.#settings = settings;
  }

  readerFor(_method: MethodInfo, load: (miss: Miss, proceed: Proceed) => unknown): Reader {
    const methodId = this.#methodCount++;
    const ownerOf = this.#settings.scope === 'shared' ? () => 0 : numberInstances();
    // lru-cache sets aside room for `max` entries, which a method that is never called does not need.
    let entries: Entries | undefined;
    const keep = (owner: number, key: Key, result: unknown) => {
      entries ??= this.#createEntries();
      entries.set(owner, key, result);
    };
    const miss = (call: Call, key: Key, owner: number): Miss => ({
      call,
      key,
      group: `${methodId} ${owner}`,
      prepare: (_value, result) => () => keep(owner, key, result),
    });
    return {
      read(call, key, proceed) {
        const owner = ownerOf(call.target);
        const entry = entries?.get(owner, key);
        return entry === undefined ? load(miss(call, key, owner), proceed) : entry.result;
      },
      find: (target, key) => entries?.get(ownerOf(target), key)?.result,
    };
  }

  evict(evicted: Evicted): void {
    for (const entries of this.#methods) entries.deref()?.evict(evicted);
  }

  #createEntries(): Entries {
    const entries = new Entries(this.#settings.max, this.#settings.ttlMs);
    const weak = new WeakRef(entries);
    this.#methods.add(weak);
    this.#gone.register(entries, weak);
    return entries;
  }
}

/** Numbers instances from 0, so that an entry does not keep its instance alive. */
function numberInstances(): (target: unknown) => number {
  const numbers = new WeakMap<object, number>();
  let count = 0;
  const add = (target: unknown): number => {
    const instance = Object(target) === target ? (target as object) : NO_INSTANCE;
    const number = numbers.get(instance) ?? count++;
    numbers.set(instance, number);
    return number;
  };
  return (target) => numbers.get((target ?? NO_INSTANCE) as object) ?? add(target);
}
