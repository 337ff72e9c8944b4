import type { Cancellation } from '@heddle/core/authoring';
import type { Plan } from '../endpoint/plan.js';
import { endpointError } from '../errors/endpoint-error.js';
import { Delivery } from './delivery.js';

/** The life of one attempt, which the timeout, the caller's signal or a failure cuts short. */
export class Attempt {
  readonly delivery: Delivery;
  readonly #plan: Plan;
  readonly #cancellation: Cancellation;
  readonly #controller = new AbortController();
  readonly #onStop: ((reason: unknown) => void)[] = [];
  #stopListening: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isHeld = false;

  constructor(plan: Plan, cancellation: Cancellation) {
    this.delivery = new Delivery(plan.isIdempotent);
    this.#plan = plan;
    this.#cancellation = cancellation;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Settles as `work` does, or as soon as the attempt is stopped, even if `work` takes no heed. */
  run<Result>(work: () => Promise<Result>): Promise<Result> {
    const plan = this.#plan;
    return new Promise((resolve, reject) => {
      this.#cancellation.throwIfAborted();
      this.#stopListening = this.#cancellation.onAbort((reason) => {
        this.delivery.cutOff(reason);
        this.#stop(reason);
      });
      if (plan.timeoutMs !== Infinity) {
        this.#timer = setTimeout(() => this.#fail(timeoutError(plan)), plan.timeoutMs);
      }
      this.onStop(reject);
      this.#follow(work, resolve);
    });
  }

  /** Far cheaper than a listener on `signal`, and needs no removal. */
  onStop(listener: (reason: unknown) => void): void {
    this.#onStop.push(listener);
  }

  /** Keeps listening to the caller's signal after `run`, until `release`: a stream is open. */
  hold(): void {
    this.#isHeld = true;
  }

  release(): void {
    this.#stopListening?.();
  }

  /** It awaits, since zone.js runs the callbacks of `then` in the async context of another call. */
  async #follow<Result>(work: () => Promise<Result>, resolve: (result: Result) => void) {
    try {
      const result = await work();
      clearTimeout(this.#timer);
      if (!this.#isHeld) this.release();
      resolve(result);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    if (!this.signal.aborted) this.#stop(this.delivery.explain(error));
  }

  #stop(reason: unknown): void {
    clearTimeout(this.#timer);
    this.release();
    this.#controller.abort(reason);
    for (const listener of this.#onStop.splice(0)) listener(reason);
  }
}

function timeoutError(plan: Plan): Error {
  return endpointError(
    plan,
    'HEDDLE_HTTP_TIMEOUT',
    `timed out after ${plan.timeoutMs} ms. If it needs longer, raise "timeoutMs".`,
    { isTransient: true },
  );
}
