import type { Failure } from '../dialects/dialect.js';
import { rolledBack } from '../errors.js';

/** A call that joined a scope, or opened a savepoint in it, and has not yet settled. */
export interface Participant {
  readonly where: string;
  readonly caller: Participant | undefined;
  hasWorked: boolean;
}

/** Work that is kept or undone as one: a whole transaction, or a savepoint in it. */
export class Scope {
  readonly where: string;
  readonly parent: Scope | undefined;
  readonly participants = new Set<Participant>();
  /** The statement that failed last, not counting those that failed because of it. */
  failedStatement: Failure | undefined;
  #failedCall: (Failure & { readonly where: string }) | undefined;
  #state: 'open' | 'closed' | 'undone' = 'open';

  constructor(where: string, parent?: Scope) {
    this.where = where;
    this.parent = parent;
  }

  get isOpen(): boolean {
    return this.#state === 'open' && (this.parent?.isOpen ?? true);
  }

  get isUndone(): boolean {
    return this.#state === 'undone' || (this.parent?.isUndone ?? false);
  }

  /** Admits no more work. What is already queued may still run. */
  close(): void {
    if (this.#state === 'open') this.#state = 'closed';
  }

  undo(): void {
    this.#state = 'undone';
  }

  markRollbackOnly(where: string, error: unknown): void {
    this.#failedCall ??= { where, error };
  }

  assertNotRollbackOnly(): void {
    if (!this.#failedCall) return;
    throw rolledBack(
      this.where,
      `${this.#failedCall.where} joined it and failed (see the cause). To carry on after a ` +
        'failure, give the inner call propagation "nested".',
      this.#failedCall.error,
    );
  }

  /** To keep the work now would keep half of a call whose other half is refused. */
  assertNoneHalfDone(): void {
    for (const { where, hasWorked } of this.participants) {
      if (!hasWorked) continue;
      throw rolledBack(
        this.where,
        `${where} had done part of its work in it, and was still running at the end. Await ` +
          'that call, or start it with tx.detach().',
      );
    }
  }
}
