import { type Cancellation, Queue } from '@heddle/core/authoring';

interface Waiter {
  admit(): void;
  refuse(error: unknown): void;
}

/** A number of slots, and the callers who wait for one in order of arrival. */
export class Slots {
  #free: number;
  readonly #waiters = new Queue<Waiter>();

  constructor(limit: number) {
    this.#free = limit;
  }

  get waiting(): number {
    return this.#waiters.size;
  }

  tryTake(): boolean {
    if (this.#free === 0) return false;
    this.#free--;
    return true;
  }

  /** Resolves once the caller holds a slot. It leaves the queue at an abort, or after `limit.ms`. */
  wait(cancellation: Cancellation, limit?: { ms: number; error(): Error }): Promise<void> {
    return new Promise((resolve, reject) => {
      cancellation.throwIfAborted();
      const ending =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome) => {
          stopListening();
          clearTimeout(timer);
          settle(outcome);
        };
      const waiter = { admit: ending<void>(resolve), refuse: ending(reject) };
      const leaveQueue = this.#waiters.add(waiter);
      const giveUp = (error: unknown) => {
        leaveQueue();
        waiter.refuse(error);
      };
      const stopListening = cancellation.onAbort(giveUp);
      const timer = limit && setTimeout(() => giveUp(limit.error()), limit.ms);
    });
  }

  /** Hands the slot straight to the first in the queue, so that no newcomer can overtake. */
  release(): void {
    const first = this.#waiters.shift();
    if (first) first.admit();
    else this.#free++;
  }

  refuseAll(error: unknown): void {
    while (this.#waiters.size > 0) this.#waiters.shift()?.refuse(error);
  }
}
