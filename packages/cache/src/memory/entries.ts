import { LRUCache } from 'lru-cache';
import type { Key } from '../key.js';
import type { Promiser } from '../promise-kind.js';
import type { Catalog, Listing } from './catalog.js';

/** What a method gave. It must not lead to the call that loaded it. */
export interface Kept {
  readonly value: unknown;
  /** Missing if all callers may have the very value. */
  readonly copy: ((value: unknown) => unknown) | undefined;
  /** Missing if the method gave no promise. */
  readonly promiser: Promiser | undefined;
}

interface Entry extends Kept {
  readonly listing: Listing;
}

/** The entries of one method, over all its instances and callers. */
export class Entries {
  readonly #entries: LRUCache<Key, Entry>;
  readonly #catalog: Catalog;
  readonly #home: Listing['home'];

  constructor(max: number, ttlMs: number, catalog: Catalog) {
    this.#catalog = catalog;
    this.#entries = new LRUCache({
      max,
      ttl: ttlMs,
      // By itself lru-cache keeps the clock that it found on import, and ignores a test's fake one.
      perf: { now: () => performance.now() },
      dispose: ({ listing }) => catalog.remove(listing),
    });
    this.#home = catalog.homeFor(this.#entries);
  }

  get(place: Key): Kept | undefined {
    return this.#entries.get(place);
  }

  set(place: Key, evictedBy: Key, { value, copy, promiser }: Kept): void {
    const listing = { home: this.#home, place, evictedBy };
    this.#entries.set(place, { value, copy, promiser, listing });
    this.#catalog.add(listing);
  }
}
