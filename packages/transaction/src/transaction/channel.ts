import type { HeddleError } from '@heddle/core';
import type { BeginSettings, Statement } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import {
  type Dialect,
  type Failure,
  type Fate,
  findControl,
  type Script,
} from '../dialects/dialect.js';
import { busy, ended, outcomeUnknown, rolledBack, unsupported } from '../errors.js';
import { mayWrite } from '../sql/heads.js';
import { isOrdinary, readHeads } from '../sql/read-heads.js';
import type { Marks } from './marks.js';
import type { Operation } from './operations.js';
import { now, type Scope } from './scope.js';
import { Turns } from './turns.js';

/** What a channel needs of its transaction. */
interface Owner<Native> {
  readonly root: Scope;
  readonly lease: Lease<Native>;
  readonly settings: BeginSettings;
  readonly marks: Marks;
}

/** Where a statement comes from. */
export interface Sender {
  readonly scope: Scope;
  readonly operation?: Operation | undefined;
}

/** A statement that was admitted. */
interface Ticket extends Script {
  readonly scope: Scope;
  /** False if it surely does nothing to the transaction or to a savepoint. */
  readonly mayControl?: boolean;
  readonly streams?: boolean | undefined;
  readonly operation?: Operation | undefined;
  readonly isWrite?: boolean;
}

/**
 * Carries statements to a transaction's connection, and watches what becomes of the transaction.
 * Once the database has ended it, the next statement would commit by itself: none may pass.
 */
export class Channel<Native> {
  readonly turns: Turns;
  readonly #lease: Lease<Native>;
  readonly #dialect: Dialect;
  readonly #marks: Marks;
  readonly #where: string;
  readonly #isReadOnly: boolean;
  #breakdown: HeddleError | undefined;
  #isOutcomeUnknown = false;

  constructor(
    { root, lease, settings, marks }: Owner<Native>,
    dialect: Dialect,
    patienceMs: number,
  ) {
    this.turns = new Turns(root, patienceMs);
    this.#lease = lease;
    this.#marks = marks;
    this.#dialect = dialect;
    this.#where = root.where;
    this.#isReadOnly = settings.readOnly;
  }

  /** Set if a statement ended the transaction, and may have committed it. */
  get unknownOutcome(): HeddleError | undefined {
    return this.#isOutcomeUnknown ? this.#breakdown : undefined;
  }

  /** Throws unless the scope may take on more work. */
  admit(scope: Scope): void {
    if (!scope.isOpen) throw ended(scope.where);
    this.assertIntact();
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

  run<Result>(
    sender: Sender,
    statement: Statement,
    work: (native: Native) => PromiseLike<Result>,
  ): Promise<Result> {
    return this.#send(() => this.#ticket(sender, statement), work);
  }

  /** For the manager's own work, which never runs as the guest of a savepoint. */
  runInOwnTurn(scope: Scope, work: () => Promise<void>): Promise<void> {
    return this.#send(() => {
      this.admit(scope);
      return { scope, sql: '', heads: [] };
    }, work);
  }

  runSync<Result>(sender: Sender, statement: Statement, work: () => Result): Result {
    const ticket = this.#ticket(sender, statement);
    if (!this.turns.isFreeFor(ticket.scope)) {
      throw busy('a nested call', 'Await that call first, or make this work a nested call too.');
    }
    let result: Result;
    try {
      result = work();
    } catch (error) {
      this.#review(ticket, { error });
      throw error;
    }
    this.#review(ticket);
    if (this.#breakdown) throw this.#breakdown;
    return result;
  }

  async #send<Result>(
    admit: () => Ticket,
    work: (native: Native) => PromiseLike<Result>,
  ): Promise<Result> {
    const ticket = admit();
    const turn = this.turns.take(ticket.scope);
    if (turn) await turn;
    try {
      this.assertIntact();
      const preparation = this.#dialect.before?.(this.#lease.connection, ticket);
      if (preparation) {
        await preparation;
        this.assertIntact();
      }
      if (ticket.streams) this.turns.markStreaming();
      let result: Result;
      try {
        result = await work(this.#lease.connection.native);
      } catch (error) {
        await this.#review(ticket, { error });
        throw error;
      }
      const review = this.#review(ticket);
      if (review) await review;
      if (this.#breakdown) throw this.#breakdown;
      return result;
    } finally {
      this.turns.give();
    }
  }

  #ticket({ scope, operation }: Sender, { sql: text, streams, writes }: Statement): Ticket {
    this.admit(scope);
    const sql = typeof text === 'string' ? text : '';
    const heads = readHeads(sql, this.#dialect.lexicon);
    const mayControl = !heads.every(isOrdinary);
    if (mayControl) this.#refuseControl(heads);
    if (!operation && !scope.lentTo) return { scope, sql, heads, mayControl, streams };

    const isWrite = writes ?? mayWrite(heads);
    let host = scope;
    while (host.lentTo?.isOpen) {
      host = host.lentTo;
      host.hasGuestWrites ||= isWrite;
    }
    return { scope: host, sql, heads, mayControl, streams, operation, isWrite };
  }

  #refuseControl(heads: readonly string[]): void {
    const control = findControl(this.#dialect, heads);
    if (!control) return;
    throw unsupported(
      this.#where,
      `${control.toUpperCase()} was refused, because it would begin or end a transaction ` +
        'inside this one. For an inner transaction use tx.run() with propagation "nested"; run ' +
        'other such statements outside the transaction.',
    );
  }

  #review(ticket: Ticket, failure?: Failure): Promise<void> | void {
    if (!this.#lease.isHeld) return;
    const { scope, heads, operation, isWrite } = ticket;
    if (failure) {
      if (!this.#dialect.isAftermath?.(failure.error)) scope.failedStatement = failure;
      this.#lease.isSpent ||= !this.#isReadOnly && this.#dialect.isReadOnlyServer(failure.error);
    } else {
      if (isWrite) operation?.noteWrite(now());
      if (ticket.mayControl) this.#marks.follow(scope, heads, operation);
    }
    const fate = this.#dialect.fateAfter(this.#lease.connection, ticket, failure);
    return typeof fate === 'string' ? this.#accept(fate, failure) : this.#await(fate, failure);
  }

  async #await(fate: Promise<Fate>, failure: Failure | undefined): Promise<void> {
    this.#accept(await fate, failure);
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
