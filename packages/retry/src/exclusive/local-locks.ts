import { Slots } from '../bulkhead/slots.js';
import { LockBusyError } from '../errors.js';
import type { Contender, Times } from './contender.js';

/** Locks within the process. Calls get a lock in order of arrival. */
export class LocalLocks {
  /** The queue of each lock that is held. A free lock has no entry. */
  readonly #held: Map<string, Slots>;
  readonly #times: Times;

  constructor(held: Map<string, Slots>, times: Times) {
    this.#held = held;
    this.#times = times;
  }

  attempt(contender: Contender): unknown {
    const { key, call } = contender;
    const queue = this.#held.get(key);
    if (!queue) {
      this.#held.set(key, new Slots(0));
      return this.#attemptLocked(contender);
    }
    if (this.#times.waitMs === 0) throw new LockBusyError(call.method, key, 0);
    return this.#attemptInTurn(contender, queue);
  }

  async #attemptInTurn(contender: Contender, queue: Slots): Promise<unknown> {
    const { key, call, cancellation } = contender;
    const { waitMs } = this.#times;
    const error = () => new LockBusyError(call.method, key, waitMs);
    await queue.wait(cancellation, { ms: waitMs, error });
    if (!cancellation.aborted) return this.#attemptLocked(contender);
    this.#release(key);
    return cancellation.throwIfAborted();
  }

  #attemptLocked({ key, run }: Contender): unknown {
    const heldUntil = performance.now() + this.#times.holdAtLeastMs;
    const end = () => {
      const keepMs = heldUntil - performance.now();
      if (keepMs > 0) setTimeout(() => this.#release(key), keepMs).unref();
      else this.#release(key);
    };
    // A builder or an Observable is dropped at once, and takes the lock again when it runs.
    let hasStarted = false;
    const answer = run.attempt({
      returned(result) {
        end();
        return result;
      },
      threw(error) {
        end();
        throw error;
      },
      dropped: () => (hasStarted ? end() : this.#release(key)),
    });
    hasStarted = true;
    return answer;
  }

  #release(key: string): void {
    const queue = this.#held.get(key);
    if (queue?.waiting) queue.release();
    else this.#held.delete(key);
  }
}
