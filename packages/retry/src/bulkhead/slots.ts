import type { Cancellation } from '@heddle/core/authoring';
import { Queue } from './queue.js';

/** A number of slots, and the callers who wait for one in order of arrival. */
export class Slots {
  #free: number;
  readonly #waiters = new Queue<() => void>();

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
      const leaving =
        <Outcome>(settle: (outcome: Outcome) => void) =>
        (outcome: Outcome) => {
          leaveQueue();
          stopListening();
          clearTimeout(timer);
          settle(outcome);
        };
      const stopListening = cancellation.onAbort(leaving(reject));
      const timer = limit && setTimeout(() => leaving(reject)(limit.error()), limit.ms);
      const leaveQueue = this.#waiters.add(leaving<void>(resolve));
    });
  }

  /** Hands the slot straight to the first in the queue, so that no newcomer can overtake. */
  release(): void {
    const admit = this.#waiters.first;
    if (admit) admit();
    else this.#free++;
  }
}
