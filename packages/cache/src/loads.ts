import type { Proceed } from '@heddle/core';
import { cancellationOf, type OpenTransaction, whenDone } from '@heddle/core/authoring';
import { Audience } from './audience.js';
import type { Key } from './key.js';
import { Load } from './load.js';
import { ALL, type Evicted, type Loaded, type Miss } from './store.js';

/** The loads that one eviction reaches. */
interface List {
  readonly all: Set<Load>;
  /** The latest of each group. */
  readonly joinable: Map<Key, Load>;
}

/**
 * The loads whose value may still be stored. An eviction takes a load off this list: its callers
 * get its value, but no later call joins it, and nothing is stored.
 */
export class Loads {
  readonly #listed = new Map<Key, List>();

  /** Joins an equal load that is under way, or starts one. */
  share(miss: Miss, proceed: Proceed): unknown {
    const { call, evictedBy, group } = miss;
    const cancellation = cancellationOf(call.args);
    if (cancellation.aborted) return proceed();
    const running = this.#listed.get(evictedBy)?.joinable.get(group);
    if (running && !running.isOverdue) return running.join(proceed, cancellation);

    const end = (loaded?: Loaded) => this.#end(miss, load, loaded);
    const load: Load = new Load(miss, new Audience(call, cancellation, end), end);
    this.#list(miss, load).joinable.set(group, load);
    return load.start(proceed, cancellation);
  }

  /** Starts a load that may see uncommitted data. Nobody joins it, and only a commit stores it. */
  keepPrivate(miss: Miss, proceed: Proceed, transactions: readonly OpenTransaction[]): unknown {
    const cancellation = cancellationOf(miss.call.args);
    let openCount = transactions.length;
    let isCommitted = true;
    let storable: Promise<Loaded | undefined> | undefined;
    const load = new Load(miss, undefined, (loaded) => {
      const isInTime = openCount === transactions.length && !cancellation.aborted;
      if (loaded && isInTime) storable = ifLatest(loaded, transactions);
    });
    for (const transaction of transactions) {
      transaction.onEnd(async (outcome) => {
        isCommitted &&= outcome === 'committed';
        if (--openCount > 0) return;
        await this.#end(miss, load, isCommitted ? await storable : undefined);
      });
    }
    this.#list(miss, load);
    return load.start(proceed, cancellation);
  }

  evict(evicted: Evicted): void {
    if (evicted === ALL) this.#listed.clear();
    else this.#listed.delete(evicted);
  }

  #list({ evictedBy }: Miss, load: Load): List {
    const list = this.#listed.get(evictedBy) ?? { all: new Set(), joinable: new Map() };
    this.#listed.set(evictedBy, list);
    list.all.add(load);
    return list;
  }

  /** A load stays listed until its value is stored, so that no call falls between the two. */
  #end({ evictedBy, group }: Miss, load: Load, loaded: Loaded | undefined): unknown {
    if (!this.#listed.get(evictedBy)?.all.has(load)) return undefined;
    return whenDone(loaded?.write(), () => {
      const list = this.#listed.get(evictedBy);
      if (!list?.all.delete(load)) return;
      if (list.joinable.get(group) === load) list.joinable.delete(group);
      if (list.all.size === 0) this.#listed.delete(evictedBy);
    });
  }
}

/** A snapshot may be older than the last eviction. If a server does not say, it counts as one. */
async function ifLatest(loaded: Loaded, transactions: readonly OpenTransaction[]) {
  const views = await Promise.allSettled(transactions.map((open) => open.view()));
  const isLatest = views.every((view) => view.status === 'fulfilled' && view.value === 'latest');
  return isLatest ? loaded : undefined;
}
