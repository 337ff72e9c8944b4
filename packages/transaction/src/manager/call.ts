import type { TransactionAdapter } from '../adapter.js';
import type { ConnectionSource } from '../connections/connection-source.js';
import type { Dialect } from '../dialects/dialect.js';
import type { TransactionOptions } from '../options.js';
import type { Transaction } from '../transaction/transaction.js';
import type { Context, ContextSlot, Place } from './context.js';
import { Deadline } from './deadline.js';

/** The parts of one manager. */
export interface Environment<Native = unknown> {
  readonly adapter: TransactionAdapter<unknown, Native>;
  readonly dialect: Dialect;
  readonly source: ConnectionSource<Native>;
  readonly slot: ContextSlot<Native>;
  readonly defaults: TransactionOptions;
  readonly onHookError: (error: Error) => unknown;
  /** Told of each transaction and savepoint as it begins. */
  readonly onBegin?: ((place: Place<Native>) => void) | undefined;
}

/** One call of `tx.run()` or of a transactional method. */
export interface TransactionalCall {
  /** Names the call in errors. */
  readonly where: string;
  readonly options: TransactionOptions;
  readonly body: () => unknown;
}

/** How a body ended whose work is to be kept: with its value, or with a `KeptError`. */
export type Outcome = unknown;

/** An error that `rollbackOn` has let pass. The caller gets it once the work is kept. */
class KeptError {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  /** Unlike `instanceof`, this test runs no trap of a Proxy that the body has returned. */
  static throwIfOne(outcome: Outcome): void {
    if (typeof outcome === 'object' && outcome !== null && #error in outcome) throw outcome.#error;
  }
}

/** Runs the body. Rejects only if its work must be undone. */
export function runBody<Native>(
  { slot }: Environment<Native>,
  { body, options }: TransactionalCall,
  context: Context<Native>,
): Promise<Outcome> {
  if (!options.rollbackOn) return slot.runAsync(context, body);
  return slot.run(context, async () => {
    try {
      return await body();
    } catch (error) {
      if (rollsBack(options, error)) throw error;
      return new KeptError(error);
    }
  });
}

function rollsBack({ rollbackOn }: TransactionOptions, error: unknown): boolean {
  try {
    return rollbackOn?.(error) !== false;
  } catch {
    // The body's error matters more, and the safe answer is the default one.
    return true;
  }
}

export function deliver(outcome: Outcome): unknown {
  KeptError.throwIfOne(outcome);
  return outcome;
}

export function startDeadline(
  { where, options: { timeoutMs } }: TransactionalCall,
  transaction: Transaction,
): Deadline | undefined {
  return timeoutMs === undefined ? undefined : new Deadline(where, timeoutMs, transaction);
}
