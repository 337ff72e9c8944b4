import { warn } from '@heddle/core/authoring';
import type { TransactionScope } from '../adapter.js';
import type { Failure } from '../dialects/dialect.js';
import { hookFailed, rolledBack } from '../errors.js';
import { Operations } from './operations.js';

/** A call that joined a scope, or opened a savepoint in it, and has not yet settled. */
export interface Participant {
  readonly where: string;
  readonly caller: Participant | undefined;
  hasWorked: boolean;
}

interface Doom extends Failure {
  readonly where: string;
  /** When the earliest of the failed calls began. */
  since: number;
  /** What each of them threw. */
  readonly errors: Set<unknown>;
}

let clock = 0;

/** Puts calls and savepoints in order. Each answer is greater than the one before. */
export function now(): number {
  return ++clock;
}

/** Work that is kept or undone as one: a whole transaction, or a savepoint in it. */
export class Scope implements TransactionScope {
  readonly where: string;
  readonly parent: Scope | undefined;
  /** The statement that failed last, not counting those that failed because of it. */
  failedStatement: Failure | undefined;
  /**
   * A savepoint that a library opened with no callback, as `startTransaction()` does. Nothing tells
   * which code belongs to it, so this scope's statements run in it as guests, rather than wait.
   */
  lentTo: Scope | undefined;
  hasGuestWrites = false;
  /** Set if the database would take its writes, and so the manager must refuse them. */
  isReadOnly: boolean;
  /** Of all the scopes of the transaction, oldest first. Only the root has it. */
  #restorers: { readonly scope: Scope; readonly restore: () => void }[] | undefined;
  #participants: Set<Participant> | undefined;
  #operations: Operations | undefined;
  #doom: Doom | undefined;
  #state: 'open' | 'closed' | 'undone' = 'open';

  constructor(where: string, parent?: Scope) {
    this.where = where;
    this.parent = parent;
    this.isReadOnly = parent?.isReadOnly ?? false;
  }

  get isOpen(): boolean {
    return this.#state === 'open' && (this.parent?.isOpen ?? true);
  }

  get isUndone(): boolean {
    return this.#state === 'undone' || (this.parent?.isUndone ?? false);
  }

  get operations(): Operations {
    this.#operations ??= new Operations();
    return this.#operations;
  }

  get participants(): Set<Participant> {
    this.#participants ??= new Set();
    return this.#participants;
  }

  get hasOperations(): boolean {
    return this.#operations?.isBusy ?? false;
  }

  isWithin(other: Scope): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** Admits no more work. What is already queued may still run. */
  close(): void {
    if (this.#state === 'open') this.#state = 'closed';
  }

  undo(): void {
    this.#state = 'undone';
    const root = this.#root;
    const all = root.#restorers;
    if (!all) return;
    root.#restorers = all.filter(({ scope }) => !scope.isUndone);
    for (const { scope, restore } of all.reverse()) {
      if (scope.isUndone) restoreOrWarn(scope, restore);
    }
  }

  onUndo(restore: () => void): void {
    const root = this.#root;
    root.#restorers ??= [];
    root.#restorers.push({ scope: this, restore });
  }

  get #root(): Scope {
    return this.parent ? this.parent.#root : this;
  }

  /** @param since When the failed call began. */
  markRollbackOnly(where: string, error: unknown, since: number): void {
    this.#doom ??= { where, error, since, errors: new Set() };
    this.#doom.since = Math.min(this.#doom.since, since);
    this.#doom.errors.add(error);
  }

  isDoomedBy(error: unknown): boolean {
    return this.#doom?.errors.has(error) ?? false;
  }

  /** All the work after `time` is undone. If the failed calls began after it, they do no harm. */
  forgiveSince(time: number): void {
    if (this.#doom && this.#doom.since >= time) this.#doom = undefined;
  }

  assertNotRollbackOnly(): void {
    if (!this.#doom) return;
    throw rolledBack(
      this.where,
      `${this.#doom.where} joined it and failed (see the cause). To carry on after a ` +
        'failure, give the inner call propagation "nested".',
      this.#doom.error,
    );
  }

  /** To keep the work now would keep half of a call whose other half is refused. */
  assertNoneHalfDone(): void {
    if (!this.#participants) return;
    for (const { where, hasWorked } of this.#participants) {
      if (!hasWorked) continue;
      throw rolledBack(
        this.where,
        `${where} had done part of its work in it, and was still running at the end. Await ` +
          'that call, or start it with tx.detach().',
      );
    }
  }
}

/** A rollback must run to its end. */
function restoreOrWarn({ where }: Scope, restore: () => void): void {
  try {
    restore();
  } catch (error) {
    warn(hookFailed(where, 'onUndo', error));
  }
}
