import { type Cancellation, Queue } from '@heddle/core/authoring';

interface Waiter {
  readonly deadline: number;
  /** Missing while the call is trying its luck. */
  wake: (() => void) | undefined;
}

/** A call's place among those that wait. It keeps the place if it must wait for another window. */
export interface Seat {
  /** Resolves when the call should try again, which is in `retryAfterMs` at the earliest. */
  wait(retryAfterMs: number, cancellation: Cancellation): Promise<void>;
  leave(): void;
}

/**
 * The calls that wait for one key's next window, in order of arrival. One timer serves them all,
 * and wakes only as many as a window has room for.
 */
export class WaitingRoom {
  readonly #limit: number;
  readonly #perMs: number;
  readonly #onEmpty: () => void;
  /** All wait equally long, so their deadlines are in order too. */
  readonly #waiters = new Queue<Waiter>();
  #opensAt = Infinity;
  #timer: NodeJS.Timeout | undefined = undefined;

  constructor(limit: number, perMs: number, onEmpty: () => void) {
    this.#limit = limit;
    this.#perMs = perMs;
    this.#onEmpty = onEmpty;
  }

  enter(deadline: number): Seat {
    const waiter: Waiter = { deadline, wake: undefined };
    const leaveQueue = this.#waiters.add(waiter);
    return {
      wait: (retryAfterMs, cancellation) =>
        new Promise((resolve, reject) => {
          cancellation.throwIfAborted();
          const stopListening = cancellation.onAbort(reject);
          waiter.wake = () => {
            waiter.wake = undefined;
            stopListening();
            resolve();
          };
          this.#openIn(retryAfterMs);
        }),
      leave: () => {
        leaveQueue();
        if (this.#waiters.size > 0) return;
        clearTimeout(this.#timer);
        this.#onEmpty();
      },
    };
  }

  #openIn(ms: number): void {
    const opensAt = performance.now() + ms;
    // Each call is told the time in whole milliseconds.
    if (opensAt >= this.#opensAt - 1) return;
    this.#opensAt = opensAt;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#open(), ms);
  }

  /** Those who cannot wait for the window after this one get a last try too. */
  #open(): void {
    this.#opensAt = Infinity;
    this.#openIn(this.#perMs);
    let room = this.#limit;
    for (const waiter of this.#waiters) {
      if (room-- <= 0 && waiter.deadline >= this.#opensAt) return;
      waiter.wake?.();
    }
  }
}
