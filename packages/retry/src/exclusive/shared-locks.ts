import { Lifetime, warn, whenSettled } from '@heddle/core/authoring';
import { describePlace } from '../describe.js';
import { LockBusyError, LockLostError, StoreUnavailableError } from '../errors.js';
import { linkedArguments } from '../linked-arguments.js';
import type { Lease, SharedStore } from '../shared-store.js';
import { unlessCancelled } from '../unless-cancelled.js';
import type { Contender, Times } from './contender.js';

/** A call that waits asks again after a random pause. Its limit doubles, between these two. */
const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 100;

/** Locks that processes share through a store. */
export class SharedLocks {
  readonly #store: SharedStore;
  readonly #times: Times;

  constructor(store: SharedStore, times: Times) {
    this.#store = store;
    this.#times = times;
  }

  attempt(contender: Contender): unknown {
    return unlessCancelled(contender.run, contender.cancellation, () =>
      this.#attemptInTurn(contender),
    );
  }

  async #attemptInTurn(contender: Contender): Promise<unknown> {
    const lease = await this.#acquire(contender);
    const { call, cancellation, key } = contender;
    if (cancellation.aborted) {
      await this.#release(contender, lease, 0);
      return cancellation.throwIfAborted();
    }

    const heldUntil = performance.now() + this.#times.holdAtLeastMs;
    const lifetime = new Lifetime(call);
    let result: unknown;
    let wasHeld: boolean;
    try {
      result = await attemptLeased(contender, lease, lifetime);
    } finally {
      wasHeld = await this.#release(contender, lease, heldUntil - performance.now());
    }
    // A call that has committed must not look like one that has not.
    if (!wasHeld && !lifetime.hasCommitted) throw new LockLostError(call.method, key);
    return result;
  }

  async #acquire({ call, key, cancellation }: Contender): Promise<Lease> {
    const { waitMs, leaseMs } = this.#times;
    const deadline = performance.now() + waitMs;
    for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
      let lease: Lease | undefined;
      try {
        lease = await this.#store.tryLock(key, leaseMs);
      } catch (cause) {
        throw new StoreUnavailableError('exclusive', call.method, cause);
      }
      if (lease) return lease;
      const leftMs = deadline - performance.now();
      if (leftMs <= 0) throw new LockBusyError(call.method, key, waitMs);
      await cancellation.sleep(Math.min(pauseMs * Math.random(), leftMs));
    }
  }

  /** The work was done within the lease, so a store that fails now does not fail the call. */
  async #release({ call }: Contender, lease: Lease, keepMs: number): Promise<boolean> {
    try {
      return await lease.release(keepMs);
    } catch (cause) {
      const message =
        `${describePlace('exclusive', call.method)}: the store failed as the call ended, so the ` +
        `lock stays as it is until its lease ends, within ${this.#times.leaseMs} ms.`;
      warn('HEDDLE_LOCK_NOT_RELEASED', message, { cause });
      return true;
    }
  }
}

/**
 * Ends as the method does, or as soon as the lease is lost. A caller's abort does not end it, since
 * the lock must be held while the method runs.
 */
function attemptLeased({ call, run, key }: Contender, lease: Lease, lifetime: Lifetime) {
  const attempt = async () => run.attempt({}, linkedArguments(call.args, lifetime));
  let loss: LockLostError | undefined;
  lease.onLost = (cause) => {
    loss = new LockLostError(call.method, key, cause);
    lifetime.abort(loss);
  };
  const answer = lifetime.run(attempt);
  return whenSettled(lifetime.race(answer), undefined, (reason) => {
    if (loss) throw reason;
    return answer;
  });
}
