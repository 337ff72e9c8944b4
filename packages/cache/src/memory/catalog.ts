import type { Key } from '../key.js';
import { ALL, type Evicted } from '../store.js';

interface Table {
  delete(place: Key): unknown;
}

/** One method's table. It is held weakly: an object that was woven by itself takes it along. */
interface Home {
  readonly table: WeakRef<Table>;
  readonly listings: Set<Listing>;
}

/** Where one entry is. */
export interface Listing {
  readonly home: Home;
  readonly place: Key;
  readonly evictedBy: Key;
}

/** Lists a cache's entries by key, so that an eviction visits only those that it removes. */
export class Catalog {
  readonly #byKey = new Map<Key, Set<Listing>>();
  readonly #gone = new FinalizationRegistry<Home>(({ listings }) => {
    for (const listing of listings) this.remove(listing);
  });

  homeFor(table: Table): Home {
    const home = { table: new WeakRef(table), listings: new Set<Listing>() };
    this.#gone.register(table, home);
    return home;
  }

  add(listing: Listing): void {
    const { evictedBy, home } = listing;
    this.#byKey.set(evictedBy, (this.#byKey.get(evictedBy) ?? new Set<Listing>()).add(listing));
    home.listings.add(listing);
  }

  remove(listing: Listing): void {
    const listings = this.#byKey.get(listing.evictedBy);
    if (listings?.delete(listing) && listings.size === 0) this.#byKey.delete(listing.evictedBy);
    listing.home.listings.delete(listing);
  }

  /** Deletes the entries from their tables, which then call `remove`. */
  evict(evicted: Evicted): void {
    const due = evicted === ALL ? this.#byKey.values() : [this.#byKey.get(evicted) ?? []];
    for (const listings of due) {
      for (const { home, place } of listings) home.table.deref()?.delete(place);
    }
  }
}
