import { AsyncLocalStorage } from 'node:async_hooks';
import type { Holdings } from '../connections/connection-source.js';
import type { Participant, Scope } from '../transaction/scope.js';
import type { Transaction } from '../transaction/transaction.js';

/** Where in a transaction some code runs. */
export interface Place<Native = unknown> {
  readonly transaction: Transaction<Native>;
  readonly scope: Scope;
  /** Missing in the call that began the transaction. */
  readonly participant?: Participant | undefined;
}

/** What one manager knows about the running code. */
export interface Context<Native = unknown> extends Holdings {
  readonly place?: Place<Native> | undefined;
}

/** One for all managers: up to Node 22, each storage in use slows every promise in the process. */
const storage = new AsyncLocalStorage<ReadonlyMap<object, Context>>();

/** One manager's share of the async context. */
export class ContextSlot<Native> {
  get current(): Context<Native> {
    return (storage.getStore()?.get(this) ?? {}) as Context<Native>;
  }

  run<Result>(context: Context<Native>, work: () => Result): Result {
    return storage.run(new Map(storage.getStore()).set(this, context), work);
  }

  /** A lazy thenable, such as a query builder, must be started before the context is left. */
  runAsync<Result>(context: Context<Native>, work: () => Result): Promise<Awaited<Result>> {
    return this.run(context, () => {
      try {
        return Promise.resolve(work());
      } catch (error) {
        return Promise.reject(error);
      }
    });
  }
}

/** Notes that the calls around this place now have something to lose. */
export function noteWork({ participant }: Place): void {
  for (let each = participant; each && !each.hasWorked; each = each.caller) each.hasWorked = true;
}
