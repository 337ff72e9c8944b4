import type { MethodInfo } from '@heddle/core';
import { markThrown, verdictOf } from '@heddle/core/authoring';
import type { TransactionAdapter } from '../adapter.js';
import type { ConnectionSource } from '../connections/connection-source.js';
import type { Dialect } from '../dialects/dialect.js';
import { rolledBack } from '../errors.js';
import type { TransactionOptions } from '../options.js';
import type { Transaction } from '../transaction/transaction.js';
import type { Context, ContextSlot, Place } from './context.js';

/** The parts of one manager. */
export interface Environment<Native = unknown> {
  readonly adapter: TransactionAdapter<unknown, Native>;
  readonly dialect: Dialect;
  readonly source: ConnectionSource<Native>;
  readonly slot: ContextSlot<Native>;
  readonly defaults: TransactionOptions;
  readonly onHookError: ((error: Error) => unknown) | undefined;
  readonly commitTimeoutMs: number;
  /** The user's first work in each transaction. */
  readonly onBegin: (() => unknown) | undefined;
  /** Told of each transaction and savepoint as it opens. */
  readonly onOpen?: ((place: Place<Native>) => void) | undefined;
}

/** One call of `tx.run()` or of a transactional method. */
export interface TransactionalCall {
  /** Names the call in errors. */
  readonly where: string;
  readonly options: TransactionOptions;
  readonly body: () => unknown;
  /** Absent for `tx.run()`. */
  readonly method?: MethodInfo | undefined;
}

/** How a body ended whose work is to be kept: with its value, or with a `KeptError`. */
export type Outcome = unknown;

/** An exit, or an error that `rollbackOn` has let pass. The caller gets it once the work is kept. */
class KeptError {
  readonly #error: unknown;

  constructor(error: unknown) {
    this.#error = error;
  }

  /** Unlike `instanceof`, this test runs no trap of a Proxy that the body has returned. */
  static throwIfOne(outcome: Outcome): void {
    const isOne = typeof outcome === 'object' && outcome !== null && #error in outcome;
    if (isOne) throw markThrown(outcome.#error, 'committed');
  }
}

/** Runs the body that opens a transaction or a savepoint, after the adapter's and the user's set-up. */
export function runFirstBody<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  context: Context<Native>,
  onBegin: Environment['onBegin'],
): Promise<Outcome> {
  const { adapter, slot } = environment;
  if (!onBegin && !adapter.onBegin) return runBody(environment, call, context);
  return slot.run(context, async () => {
    await adapter.onBegin?.();
    await onBegin?.();
    // The call may have timed out meanwhile.
    context.place?.transaction.channel.admit(context.place.scope);
    return await runBody(environment, call, context);
  });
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

/** For the body that began a transaction. Throws again, unless what it threw is an exit. */
export function keepIfExit(
  { where, options }: TransactionalCall,
  transaction: Transaction,
  error: unknown,
): Outcome {
  if (options.rollbackOn || verdictOf(error).kind !== 'exit') throw error;
  if (transaction.undoneExit !== error) return new KeptError(error);
  const reason = 'a nested call ended with an exit (see the cause), which undid that call. Throw ';
  throw rolledBack(where, `${reason}the exit from the call that began the transaction.`, error);
}
