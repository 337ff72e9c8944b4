// A lock and its holders form a tree. The lock lets in one holder at a time: a call, or a
// transaction. Each holder, in the same way, lets in its own calls and transactions one at a time.
//
//   lock ── transaction ──┬─ call ── a call inside it
//                         └─ a parallel call, which waits for its turn
import type { Lease } from '../shared-store.js';
import { Slots } from '../slots.js';
import type { Contender } from './contender.js';

/** It is there at once if nobody had to wait. */
export type Later<Value> = Value | PromiseLike<Value>;

/** One stretch of time for which this process has a lock. All holders in the tree share it. */
export interface Tenure {
  readonly lease: Lease | undefined;
  /** The longest `holdAtLeastMs` of the calls that have run in it. */
  leastMs: number;
}

/** One holder's turn. */
export interface Turn {
  readonly tenure: Tenure;
  /** Never fails. */
  end(): unknown;
}

/** A node of the tree. It lasts while anything keeps it. */
export abstract class Keeper {
  /** The holders below it that are transactions, by `id`. */
  readonly transactions = new Map<object, Keeper>();
  /** The holder below it whose turn it is, where a wait for that has no limit. */
  occupant: Keeper | undefined = undefined;
  /** For each call inside this one that waits without a limit, the node at which it waits. */
  readonly waits = new Set<{ readonly at: Keeper }>();
  protected readonly turns = new Slots(1);
  #keeps = 0;

  /** Gives a turn to a holder below it, on behalf of the contender. */
  abstract admit(holder: Keeper, contender: Contender): Later<Turn>;

  /** Whether this node, or one above it, lasts until the transaction has ended. */
  abstract outlasts(transaction: object): boolean;

  protected abstract close(): unknown;

  keep(): void {
    this.#keeps++;
  }

  /** If that frees a lock in a store, it gives a promise. It never fails. */
  letGo(): unknown {
    return --this.#keeps === 0 ? this.close() : undefined;
  }
}
