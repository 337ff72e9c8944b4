import type { Proceed } from '@heddle/core';
import type { OpenTransaction } from '@heddle/core/authoring';
import { whenDone } from '@heddle/core/authoring';
import type { Key } from './key.js';
import { Load } from './load.js';
import { ALL, type Evicted, type Miss } from './store.js';

type Group = string | symbol;

/**
 * The loads whose value may still be stored. An eviction takes a load off this list: its callers
 * get its value, but no later call joins it, and nothing is stored.
 */
export class Loads {
  readonly #listed = new Map<Key, Map<Group, Load>>();
  readonly #waitsForStore: boolean;

  /** @param waitsForStore Storing takes time and may refuse the value, so the caller must wait. */
  constructor(waitsForStore: boolean) {
    this.#waitsForStore = waitsForStore;
  }

  /** Joins an equal load that is under way, or starts one. */
  share(miss: Miss, proceed: Proceed): unknown {
    const { key, group } = miss;
    const running = this.#listed.get(key)?.get(group);
    if (running) return running.join(proceed);
    const load: Load = new Load(miss, (write) => this.#end(key, group, load, write));
    return this.#start(key, group, load, proceed);
  }

  /** Starts a load that may see uncommitted data. Nobody joins it, and only a commit stores it. */
  keepPrivate(miss: Miss, proceed: Proceed, transaction: OpenTransaction): unknown {
    const group = Symbol('private');
    let write: (() => unknown) | undefined;
    const load = new Load(miss, (prepared) => {
      write = prepared;
    });
    transaction.onEnd((outcome) =>
      this.#end(miss.key, group, load, outcome === 'committed' ? write : undefined),
    );
    return this.#start(miss.key, group, load, proceed);
  }

  evict(evicted: Evicted): void {
    if (evicted === ALL) this.#listed.clear();
    else this.#listed.delete(evicted);
  }

  #start(key: Key, group: Group, load: Load, proceed: Proceed): unknown {
    const groups = this.#listed.get(key) ?? new Map<Group, Load>();
    this.#listed.set(key, groups.set(group, load));
    return load.start(proceed, this.#waitsForStore);
  }

  /** A load stays listed until its value is stored, so that no call falls between the two. */
  #end(key: Key, group: Group, load: Load, write: (() => unknown) | undefined): unknown {
    const isListed = () => this.#listed.get(key)?.get(group) === load;
    return whenDone(isListed() ? write?.() : undefined, () => {
      if (!isListed()) return;
      const groups = this.#listed.get(key);
      groups?.delete(group);
      if (groups?.size === 0) this.#listed.delete(key);
    });
  }
}
