import type { Call, Proceed } from '@heddle/core';
import {
  type Cancellation,
  Lifetime,
  linkedArguments,
  signalIn,
  whenSettled,
} from '@heddle/core/authoring';

/** The callers who wait for one load. Each may leave, and the load aborts when the last has. */
export class Audience {
  readonly #call: Call;
  readonly #first: Cancellation;
  readonly #onDeserted: () => void;
  /** Missing if the first caller cannot leave. */
  readonly #lifetime: Lifetime | undefined;
  #size = 0;

  /** @param first What can abort the call that starts the load. */
  constructor(call: Call, first: Cancellation, onDeserted: () => void) {
    this.#call = call;
    this.#first = first;
    this.#onDeserted = onDeserted;
    this.#lifetime = first.canAbort ? Lifetime.shared(call) : undefined;
  }

  /** Runs the method under the load's own signal, which also replaces one among the arguments. */
  run(proceed: Proceed): unknown {
    const lifetime = this.#lifetime;
    if (!lifetime) return proceed();
    return lifetime.run(() => proceed(linkedArguments(this.#call.args, lifetime)));
  }

  /** Settles as the load does, or rejects when the caller leaves. */
  attend(outcome: Promise<unknown>, cancellation: Cancellation): Promise<unknown> {
    this.#size++;
    if (!cancellation.canAbort) return outcome;
    return new Promise((resolve, reject) => {
      const leave = (reason: unknown) => {
        const isLast = --this.#size === 0;
        if (isLast) this.#onDeserted();
        // If the first caller is also the last, the method answers it, as it would with no cache.
        if (!isLast || cancellation !== this.#first) reject(reason);
        if (isLast) this.#lifetime?.abort(reason);
      };
      const stopListening = cancellation.onAbort(leave);
      if (cancellation.aborted) {
        stopListening();
        leave(cancellation.reason);
      }
      whenSettled(whenSettled(outcome, resolve, reject), stopListening);
    });
  }

  /** @param isStillAtWork The first caller has got a stream or the like, which may hold the signal. */
  end(isStillAtWork: boolean): void {
    const lifetime = this.#lifetime;
    lifetime?.end();
    if (!isStillAtWork || !this.#call.args.some(signalIn)) return;
    this.#first.onAbort((reason) => lifetime?.abort(reason));
  }

  /** Whether the error is the first caller's abort, which reached the method by some other way. */
  isFirstAbort(error: unknown): boolean {
    return this.#first.aborted && this.#first.reason === error;
  }
}
