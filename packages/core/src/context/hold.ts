import type { MethodInfo } from '../method/method-info.js';
import { coreSlot } from './storage.js';

const HOLDS_SLOT = coreSlot<readonly Hold[]>('heddle.holds');
export const NO_HOLDS: readonly Hold[] = [];

/** What a call holds, and what to do when it lets go. */
export interface HoldTerms<Value> {
  readonly method: MethodInfo;
  /** Stands for the aspect. It takes at most one hold in each call of the method. */
  readonly taker: object;
  /** What is held. Calls inside this one find the hold by it. */
  readonly resource: object;
  readonly value: Value;
  /** Work that steps out of the holder's transaction does not inherit a lock. Default: `false`. */
  readonly isLock?: boolean;
  /** Awaited before each COMMIT inside the call. It rejects if the hold is lost. Default: none. */
  readonly confirm?: (() => unknown) | undefined;
  /** Called once, when the aspect has ended the hold and the body has ended too. It must not fail. */
  onEnd(): unknown;
}

/**
 * Something that a call has until its body has ended, such as a lock. An aspect further in may
 * reject the call long before that. Unlike a `Lifetime`, it gives the call no signal.
 *
 * It follows the body only in a chain that has advice made by `control`.
 */
export class Hold<Value = unknown> {
  readonly terms: HoldTerms<Value>;
  /** @internal */
  hasReachedBody = false;
  #keeps = 1;

  constructor(terms: HoldTerms<Value>) {
    this.terms = terms;
  }

  /** The holds of the calls that the running code is in, innermost first. */
  static current(): readonly Hold[] {
    return HOLDS_SLOT.get()?.filter((hold) => !hold.hasEnded) ?? NO_HOLDS;
  }

  /** The innermost of those on one resource. */
  static on<Value>(resource: object): Hold<Value> | undefined {
    const found = Hold.current().find(({ terms }) => terms.resource === resource);
    return found as Hold<Value> | undefined;
  }

  get hasEnded(): boolean {
    return this.#keeps === 0;
  }

  /** Runs `work`, and all that it starts, inside this hold. */
  run<Result>(work: () => Result): Result {
    return HOLDS_SLOT.run([this, ...Hold.current()], work);
  }

  /** Keeps the hold from ending until one more call of `end`. */
  hold(): void {
    this.#keeps++;
  }

  /** Gives what `onEnd` returns, or `undefined` if the hold lasts longer. */
  end(): unknown {
    return --this.#keeps === 0 ? this.terms.onEnd() : undefined;
  }
}

/** The holds that the chain has taken for the call whose body is about to run. */
export function holdsOfChain(method: MethodInfo): readonly Hold[] {
  const holds = Hold.current();
  if (holds.length === 0) return holds;
  // If the method calls itself, the caller's holds begin where a taker comes a second time.
  const count = holds.findIndex(
    ({ terms }, at) =>
      terms.method !== method || holds.findIndex((each) => each.terms.taker === terms.taker) < at,
  );
  return count === -1 ? holds : holds.slice(0, count);
}

/** Runs `work` as a stranger to the locks of the bodies around it, so that it waits for them. */
export function withoutLocks<Result>(work: () => Result): Result {
  const holds = Hold.current();
  const kept = holds.filter((hold) => !(hold.terms.isLock && hold.hasReachedBody));
  return kept.length === holds.length ? work() : HOLDS_SLOT.run(kept, work);
}
