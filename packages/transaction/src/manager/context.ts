import type { Statement } from '../adapter.js';
import type { AsyncSlot } from '../async-slot.js';
import type { Holdings } from '../connections/connection-source.js';
import type { Participant } from '../transaction/scope.js';
import type { Sender } from '../transaction/ticket.js';
import type { Transaction } from '../transaction/transaction.js';

/** Where in a transaction some code runs. */
export interface Place<Native = unknown> extends Sender {
  readonly transaction: Transaction<Native>;
  /** Missing in the call that began the transaction. */
  readonly participant?: Participant | undefined;
  /** True directly inside a transaction that a library opened. */
  readonly isOwn?: boolean;
}

/** A transaction that a library began by itself, with no managed transaction around it. */
export interface Host<Native = unknown> {
  /** True from just before its BEGIN until just after its end. */
  readonly hasConnection: boolean;
  /** True between its BEGIN and the start of its end. */
  readonly isOpen?: boolean;
  readonly isJoined?: boolean;
  /** True if a managed call belongs in it, even if `join` would refuse that call. */
  readonly claimsCalls: boolean;
  /** Returns where a managed call runs, or throws. */
  join(): Place<Native>;
  /** Runs a statement on its connection. */
  run<Result>(statement: Statement, work: (native: Native) => PromiseLike<Result>): Promise<Result>;
}

/** What one manager knows about the running code. */
export interface Context<Native = unknown> extends Holdings {
  readonly place?: Place<Native> | undefined;
  /** Counts only where there is no `place`. */
  readonly host?: Host<Native> | undefined;
}

export type ContextSlot<Native> = AsyncSlot<Context<Native>>;

export function movedTo<Native>(
  { lease, reservation }: Context<Native>,
  place: Place<Native>,
): Context<Native> {
  return { lease, reservation, place };
}

/** Notes that the calls around this place now have something to lose. */
export function noteWork({ participant }: Place): void {
  for (let each = participant; each && !each.hasWorked; each = each.caller) each.hasWorked = true;
}

export function runAt<Native, Result>(
  place: Place<Native>,
  statement: Statement,
  work: (native: Native) => PromiseLike<Result>,
): Promise<Result> {
  noteWork(place);
  return place.transaction.channel.run(place, statement, work);
}
