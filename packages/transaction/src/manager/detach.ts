import { withSignal } from '@heddle/core';
import { withoutLocks } from '@heddle/core/authoring';
import { invalidArgument } from '../errors.js';
import type { Transaction } from '../transaction/transaction.js';
import { startLazy } from '../waiting/start-lazy.js';
import type { Context, ContextSlot } from './context.js';

const departures = new WeakMap<Transaction, number>();

export function departuresFrom(transaction: Transaction): number {
  return departures.get(transaction) ?? 0;
}

/** Starts work that does not see its caller's uncommitted writes, so must not share its locks. */
export function depart<Result>({ place, host }: Context, work: () => Result): Result {
  const left = place ?? (host?.isOpen && host.isJoined ? host.join() : undefined);
  if (left) departures.set(left.transaction, departuresFrom(left.transaction) + 1);
  return withoutLocks(work);
}

/** A lazy query is started here, since nobody may ever await background work. */
export function detach<Native, Result>(slot: ContextSlot<Native>, work: () => Result): Result {
  if (typeof work !== 'function') throw invalidArgument('tx.detach()', 'a function', work);
  const start = () => startLazy(work());
  return depart(slot.current, () => slot.run({}, () => withSignal(undefined, start)));
}
