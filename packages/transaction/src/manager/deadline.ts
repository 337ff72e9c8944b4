import { timedOut } from '../errors.js';
import type { Transaction } from '../transaction/transaction.js';

/** The time limit of one call. Until it is cancelled, it interrupts a statement that outlasts it. */
export class Deadline {
  readonly #expiry: Promise<never>;
  readonly #isPast: () => boolean;
  readonly #error: () => Error;
  #timer: NodeJS.Timeout | undefined;

  constructor(where: string, timeoutMs: number, transaction: Transaction) {
    const endsAt = performance.now() + timeoutMs;
    this.#isPast = () => performance.now() >= endsAt;
    this.#error = () => timedOut(where, timeoutMs);
    this.#expiry = new Promise((_, reject) => {
      this.#timer = setTimeout(() => {
        const error = this.#error();
        reject(error);
        transaction.interrupt(error);
      }, timeoutMs);
    });
  }

  async race<Result>(work: Promise<Result>): Promise<Result> {
    const result = await Promise.race([work, this.#expiry]);
    // No timer fires while synchronous code, or an in-process database, has the thread.
    if (this.#isPast()) throw this.#error();
    return result;
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}
