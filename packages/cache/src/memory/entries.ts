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
  readonly expiresAt: number;
}

/** The entries of one method, over all its instances and callers. */
export class Entries {
  readonly #entries: LRUCache<Key, Entry>;
  readonly #ttlMs: number;
  readonly #catalog: Catalog;
  readonly #home: Listing['home'];

  constructor(max: number, ttlMs: number, catalog: Catalog) {
    this.#ttlMs = ttlMs;
    this.#catalog = catalog;
    this.#entries = new LRUCache({ max, dispose: ({ listing }) => catalog.remove(listing) });
    this.#home = catalog.homeFor(this.#entries);
  }

  /** lru-cache's own `ttl` keeps the time until a timer fires, so it would stand still in a busy loop. */
  get(place: Key): Kept | undefined {
    const entry = this.#entries.get(place);
    if (entry === undefined || performance.now() <= entry.expiresAt) return entry;
    this.#entries.delete(place);
    return undefined;
  }

  set(place: Key, evictedBy: Key, { value, copy, promiser }: Kept): void {
    const listing = { home: this.#home, place, evictedBy };
    const expiresAt = performance.now() + this.#ttlMs;
    this.#entries.set(place, { value, copy, promiser, listing, expiresAt });
    this.#catalog.add(listing);
  }
}
