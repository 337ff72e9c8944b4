import type { Proceed } from '@heddle/core';
import {
  abandon,
  type Cancellation,
  describeUnshareable,
  isThenable,
  Origin,
  type Verdict,
  verdictOf,
  whenDone,
  whenSettled,
} from '@heddle/core/authoring';
import type { Audience } from './audience.js';
import { type Promiser, promiserLike } from './promise-kind.js';
import type { Loaded, Miss } from './store.js';
import { warnNotCached } from './warnings.js';

/** Told once that the method has ended, with its value if that may be stored. */
type OnEnd = (loaded: Loaded | undefined) => unknown;

/** A load that takes longer may hang, so later calls start another. */
const JOINABLE_MS = 60_000;

/** These tell of the caller or of its request, and not of the data. */
const PERSONAL: readonly Verdict['kind'][] = ['denied', 'aborted', 'exit', 'bail-out'];

/** One run of the method. With an audience, other calls may share it. */
export class Load {
  readonly #miss: Miss;
  readonly #audience: Audience | undefined;
  readonly #onEnd: OnEnd;
  readonly #origin = new Origin();
  readonly #startedAt = performance.now();
  #pending: { readonly outcome: Promise<unknown>; readonly promiser: Promiser } | undefined;
  #loaded: Loaded | undefined;

  constructor(miss: Miss, audience: Audience | undefined, onEnd: OnEnd) {
    this.#miss = miss;
    this.#audience = audience;
    this.#onEnd = onEnd;
  }

  get isOverdue(): boolean {
    return performance.now() - this.#startedAt > JOINABLE_MS;
  }

  /** Runs the method, and gives what its caller is to get. */
  start(proceed: Proceed, cancellation: Cancellation): unknown {
    const audience = this.#audience;
    let result: unknown;
    try {
      result = this.#origin.run(() => (audience ? audience.run(proceed) : proceed()));
    } catch (error) {
      return this.#fail(error);
    }
    if (!isThenable(result) || describeUnshareable(result)) return this.#finish(result, undefined);

    const promise = result;
    const outcome = whenSettled(
      promise,
      (value) => this.#finish(value, promise),
      (error) => this.#fail(error),
    );
    const promiser = promiserLike(promise);
    this.#pending = { outcome, promiser };
    const answer = promiser(audience?.attend(outcome, cancellation) ?? outcome);
    // A method that is not async may have handled its promise, so that its caller need not.
    if (!this.#miss.call.method.isAsync) abandon(answer);
    return answer;
  }

  /** Gives another caller the outcome of this load. */
  join(proceed: Proceed, cancellation: Cancellation): unknown {
    const audience = this.#audience;
    // If the method has called itself, the load would wait for its own result.
    if (!audience || !this.#pending || this.#origin.isRunningHere) return proceed();
    const { outcome, promiser } = this.#pending;
    const take = () => {
      if (this.#origin.isMadeUp) Origin.noteStandIn();
      return this.#loaded ? this.#loaded.copy() : proceed();
    };
    const recover = (error: unknown) => {
      const isPersonal = audience.isFirstAbort(error) || PERSONAL.includes(verdictOf(error).kind);
      if (isPersonal && !cancellation.aborted) return proceed();
      throw error;
    };
    return promiser(whenSettled(audience.attend(outcome, cancellation), take, recover));
  }

  #finish(value: unknown, promise: PromiseLike<unknown> | undefined): unknown {
    const unshareable = describeUnshareable(value);
    try {
      if (unshareable) warnNotCached(this.#miss.call.method, `its result is ${unshareable}`);
      else this.#loaded = this.#miss.prepare(value, promise);
    } catch (error) {
      return this.#fail(error);
    }
    const storing = this.#end(this.#origin.isMadeUp ? undefined : this.#loaded, !!unshareable);
    return whenDone(storing, () => value);
  }

  #fail(error: unknown): never {
    this.#end(undefined, false);
    throw error;
  }

  #end(loaded: Loaded | undefined, isStillAtWork: boolean): unknown {
    this.#origin.end();
    this.#audience?.end(isStillAtWork);
    return this.#onEnd(loaded);
  }
}
