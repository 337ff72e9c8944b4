import type { HeddleError } from '@heddle/core';
import type { Statement } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import { type Dialect, type Failure, type Fate, findControl } from '../dialects/dialect.js';
import { busy, ended, outcomeUnknown, rolledBack, unsupported } from '../errors.js';
import type { Scope } from './scope.js';
import { Turns } from './turns.js';

/**
 * Carries statements to a transaction's connection, and watches what becomes of the transaction.
 * Once the database has ended it, the next statement would commit by itself: none may pass.
 */
export class Channel<Native> {
  readonly turns: Turns;
  readonly #lease: Lease<Native>;
  readonly #dialect: Dialect;
  readonly #where: string;
  #breakdown: HeddleError | undefined;
  #isOutcomeUnknown = false;

  constructor(lease: Lease<Native>, dialect: Dialect, root: Scope, patienceMs: number) {
    this.turns = new Turns(root, patienceMs);
    this.#lease = lease;
    this.#dialect = dialect;
    this.#where = root.where;
  }

  /** Set if a statement ended the transaction, and may have committed it. */
  get unknownOutcome(): HeddleError | undefined {
    return this.#isOutcomeUnknown ? this.#breakdown : undefined;
  }

  /** Throws unless the scope may take on more work. */
  admit(scope: Scope, sql?: string): void {
    if (!scope.isOpen) throw ended(scope.where);
    this.assertIntact();
    const control = sql && findControl(this.#dialect, sql);
    if (!control) return;
    throw unsupported(
      this.#where,
      `${control.toUpperCase()} was refused, because it would begin or end a transaction ` +
        'inside this one. For an inner transaction use tx.run() with propagation "nested"; run ' +
        'other such statements outside the transaction.',
    );
  }

  assertIntact(): void {
    const { loss, isHeld } = this.#lease;
    if (loss && !this.#breakdown) {
      this.breakDown(rolledBack(this.#where, 'its connection was lost.', loss.error));
    }
    if (this.#breakdown) throw this.#breakdown;
    if (!isHeld) throw ended(this.#where);
  }

  breakDown(error: HeddleError): void {
    this.#breakdown ??= error;
    this.turns.refuse(() => this.#breakdown);
  }

  async run<Result>(
    scope: Scope,
    { sql, streams }: Statement,
    work: (native: Native) => PromiseLike<Result>,
  ): Promise<Result> {
    this.admit(scope, sql);
    const turn = this.turns.take(scope);
    if (turn) await turn;
    try {
      this.assertIntact();
      if (streams) this.turns.markStreaming();
      let result: Result;
      try {
        result = await work(this.#lease.connection.native);
      } catch (error) {
        await this.#review(scope, sql, { error });
        throw error;
      }
      const review = this.#review(scope, sql);
      if (review) await review;
      if (this.#breakdown) throw this.#breakdown;
      return result;
    } finally {
      this.turns.give();
    }
  }

  runSync<Result>(scope: Scope, { sql }: Statement, work: () => Result): Result {
    this.admit(scope, sql);
    if (!this.turns.isFreeFor(scope)) {
      throw busy('a nested call', 'Await that call first, or make this work a nested call too.');
    }
    let result: Result;
    try {
      result = work();
    } catch (error) {
      this.#review(scope, sql, { error });
      throw error;
    }
    this.#review(scope, sql);
    if (this.#breakdown) throw this.#breakdown;
    return result;
  }

  #review(scope: Scope, sql = '', failure?: Failure): Promise<void> | void {
    if (!this.#lease.isHeld) return;
    if (failure && !this.#dialect.isAftermath?.(failure.error)) scope.failedStatement = failure;
    const fate = this.#dialect.fateAfter(this.#lease.connection, sql, failure);
    if (typeof fate === 'string') return this.#accept(fate, failure);
    return fate.then((answer) => this.#accept(answer, failure));
  }

  #accept(fate: Fate, failure: Failure | undefined): void {
    if (fate === 'rolled-back') {
      const reason = 'the database ended the transaction when a statement failed (see the cause).';
      this.breakDown(rolledBack(this.#where, reason, failure?.error));
    } else if (fate === 'unknown' && !this.#breakdown) {
      this.#isOutcomeUnknown = true;
      this.breakDown(outcomeUnknown(this.#where, 'a statement in it ended it.', failure?.error));
    }
  }
}
