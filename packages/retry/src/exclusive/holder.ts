import { Hold, isThenable, whenDone, whenSettled } from '@heddle/core/authoring';
import { type Contender, turnAway } from './contender.js';
import { Keeper, type Later, type Tenure, type Turn } from './keeper.js';

/** A call or a transaction that has a lock, or wants it. Whoever makes one must let go of it. */
export class Holder extends Keeper {
  readonly #above: Keeper;
  readonly #transaction: object | undefined;
  #turn: Turn | undefined = undefined;

  constructor(above: Keeper, transaction?: object) {
    super();
    this.#above = above;
    this.#transaction = transaction;
    if (transaction) above.transactions.set(transaction, this);
    above.keep();
    this.keep();
  }

  get tenure(): Tenure | undefined {
    return this.#turn?.tenure;
  }

  /** Gets the lock, unless it has it. It may be called again after a failure, but not before. */
  obtain(contender: Contender): Later<Tenure> {
    return whenDone(this.#turn ?? this.#above.admit(this, contender), (turn) => {
      this.#turn = turn;
      return turn.tenure;
    });
  }

  admit(holder: Keeper, contender: Contender): Later<Turn> {
    return whenDone(this.turns.tryTake() || this.#waitForTurn(contender), () => {
      this.occupant = holder;
      const end = () => {
        this.occupant = undefined;
        this.turns.release();
      };
      const obtained = undoingOnFailure(() => this.obtain(contender), end);
      return whenDone(obtained, (tenure) => ({ tenure, end }));
    });
  }

  outlasts(transaction: object): boolean {
    return this.#transaction === transaction || this.#above.outlasts(transaction);
  }

  protected close(): unknown {
    if (this.#transaction) this.#above.transactions.delete(this.#transaction);
    return whenDone(this.#turn?.end(), () => this.#above.letGo());
  }

  /** This wait has no limit. So it must not begin if the call ahead waits for the contender. */
  async #waitForTurn(contender: Contender): Promise<true> {
    const own = Hold.current().flatMap(({ terms }) =>
      terms.isLock ? (terms.value as Holder) : [],
    );
    if (waitsForAny(this, own)) throw turnAway(contender, 0);
    const wait = { at: this };
    for (const holder of own) holder.waits.add(wait);
    try {
      await this.turns.wait(contender.cancellation);
      return true;
    } finally {
      for (const holder of own) holder.waits.delete(wait);
    }
  }
}

/** Whether the turn at `first` cannot end before that of one of `holders` has. */
function waitsForAny(first: Keeper, holders: readonly Keeper[]): boolean {
  const reached = new Set([first]);
  for (const { occupant } of reached) {
    if (occupant && holders.includes(occupant)) return true;
    for (const { at } of occupant?.waits ?? []) reached.add(at);
  }
  return false;
}

/** Gives what `work` does. If that throws or rejects, `undo` runs first. */
export function undoingOnFailure<Value>(
  work: () => Later<Value>,
  undo: () => unknown,
): Later<Value> {
  const fail = (error: unknown) =>
    whenDone(undo(), (): never => {
      throw error;
    });
  try {
    const result = work();
    return isThenable(result) ? whenSettled(result as PromiseLike<Value>, undefined, fail) : result;
  } catch (error) {
    return fail(error);
  }
}
