import { ended, rolledBack } from '../errors.js';
import { noteWork, type Place } from '../manager/context.js';
import { now, type Participant } from '../transaction/scope.js';
import type { Frame } from './frame.js';

/** Names a library's own transaction in errors. */
export const OWN_TRANSACTION = "the ORM's or driver's own transaction()";

/** A transaction that a library opens inside a managed one. */
export class OwnSavepoint<Native> {
  readonly parent: Place<Native>;
  /** Set once it is open. */
  place: Place<Native> | undefined;
  readonly #frame: Frame<Native> | undefined;
  /** Keeps the parent from committing a savepoint that was never ended. */
  readonly #participant: Participant;
  readonly #startedAt = now();
  #isOver = false;

  /** @param frame Missing if the library took no callback. */
  constructor(parent: Place<Native>, frame: Frame<Native> | undefined) {
    this.parent = parent;
    this.#frame = frame;
    this.#participant = { where: OWN_TRANSACTION, caller: parent.participant, hasWorked: true };
  }

  async open(): Promise<void> {
    const { transaction, scope: outer, reader } = this.parent;
    noteWork(this.parent);
    const scope = await transaction.openSavepoint(OWN_TRANSACTION, outer);
    outer.participants.add(this.#participant);
    this.place = { transaction, scope, participant: this.#participant, reader, isOwn: true };
    if (this.#frame) this.#frame.place = this.place;
    else outer.lentTo = scope;
    if (!this.#isOver) return;
    // The library gave up while the savepoint waited for its turn.
    await this.#undo();
    throw ended(OWN_TRANSACTION);
  }

  async release(): Promise<void> {
    if (!this.place) throw ended(OWN_TRANSACTION);
    const { transaction, scope } = this.place;
    try {
      await transaction.seal(scope);
      await transaction.releaseSavepoint(scope);
    } catch (error) {
      await this.rollBack(error);
      throw error;
    }
    this.#isOver = true;
    this.parent.scope.participants.delete(this.#participant);
    this.#frame?.leave();
  }

  /** Never rejects. */
  async rollBack(error?: unknown): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    await this.#undo(error);
  }

  async #undo(error?: unknown): Promise<void> {
    if (!this.place) return;
    const { transaction, scope } = this.place;
    const outer = this.parent.scope;
    if (scope.hasGuestWrites) {
      const reason =
        'it was opened with no callback, and its rollback also undid writes that were sent past ' +
        'it. Send those through its own handle, or use the form that takes a callback.';
      outer.markRollbackOnly(OWN_TRANSACTION, rolledBack(scope.where, reason), this.#startedAt);
    }
    // Releasing a handle rolls back too, and nobody awaits that.
    outer.operations.add();
    await transaction.rollBackSavepoint(scope, error);
    outer.participants.delete(this.#participant);
    outer.operations.remove();
  }
}
