import { cancellationOf, Lifetime } from '@heddle/core/authoring';
import { timedOut } from '../errors.js';
import type { Transaction } from '../transaction/transaction.js';
import type { TransactionalCall } from './call.js';

/**
 * What can end one call early: its `timeoutMs`, and the signal of its caller. Until it is cancelled,
 * it interrupts a statement that is under way then.
 */
export class Deadline {
  readonly lifetime: Lifetime;
  readonly #call: TransactionalCall;
  readonly #endsAt: number;
  #stopListening: (() => void) | undefined;

  /** Returns `undefined` if nothing can end the call, as for most. */
  static of(call: TransactionalCall, transaction: Transaction): Deadline | undefined {
    const canEnd = call.options.timeoutMs !== undefined || cancellationOf().canAbort;
    return canEnd ? new Deadline(call, transaction) : undefined;
  }

  private constructor(call: TransactionalCall, transaction: Transaction) {
    const { method, options } = call;
    this.#call = call;
    this.#endsAt = performance.now() + (options.timeoutMs ?? Infinity);
    this.lifetime = new Lifetime(method && { method, args: [] });
    if (options.timeoutMs) this.lifetime.abortAfter(options.timeoutMs, () => this.#error());
    transaction.channel.mayBeInterrupted = true;
    this.#stopListening = this.lifetime.onAbort((reason) => transaction.interrupt(reason));
  }

  /** Runs `work` under the call's signal, and rejects as soon as that aborts. */
  race<Result>(work: () => Promise<Result>): Promise<Result> {
    const { lifetime } = this;
    lifetime.throwIfAborted();
    lifetime.hold();
    return lifetime.race(lifetime.run(work));
  }

  /** Call it in the same tick as whatever keeps the work. */
  throwIfPassed(): void {
    // No timer fires while synchronous code, or an in-process database, has the thread.
    if (performance.now() >= this.#endsAt) this.lifetime.abort(this.#error());
    this.lifetime.throwIfAborted();
  }

  cancel(): void {
    if (!this.#stopListening) return;
    this.#stopListening();
    this.#stopListening = undefined;
    this.lifetime.end();
  }

  #error(): Error {
    return timedOut(this.#call.where, this.#call.options.timeoutMs as number);
  }
}
