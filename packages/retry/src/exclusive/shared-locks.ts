import { HeddleError } from '@heddle/core';
import { describePlace } from '../describe.js';
import { LockBusyError, LockLostError, StoreUnavailableError } from '../errors.js';
import type { Lease, SharedStore } from '../shared-store.js';
import { sleep } from '../signals/abortable.js';
import { signalsOf, throwIfAborted } from '../signals/call-signals.js';
import { unlessCancelled } from '../signals/unless-cancelled.js';
import { LinkedSignal } from '../timeout/linked-signal.js';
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
    return unlessCancelled(contender.run, contender.signals, () => this.#attemptInTurn(contender));
  }

  async #attemptInTurn(contender: Contender): Promise<unknown> {
    const lease = await this.#acquire(contender);
    const { call, signals, key } = contender;
    if (signals.some((signal) => signal.aborted)) {
      await this.#release(contender, lease, 0);
      return throwIfAborted(signals);
    }

    const heldUntil = performance.now() + this.#times.holdAtLeastMs;
    let linked: LinkedSignal | undefined;
    let result: unknown;
    let wasHeld: boolean;
    try {
      linked = new LinkedSignal(call, signalsOf(call.args));
      result = await attemptLeased(contender, lease, linked);
    } finally {
      linked?.unlink();
      wasHeld = await this.#release(contender, lease, heldUntil - performance.now());
    }
    if (!wasHeld) throw new LockLostError(call.method, key);
    return result;
  }

  async #acquire({ call, key, signals }: Contender): Promise<Lease> {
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
      await sleep(Math.min(pauseMs * Math.random(), leftMs), signals);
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
      process.emitWarning(new HeddleError('HEDDLE_LOCK_NOT_RELEASED', message, { cause }));
      return true;
    }
  }
}

/** Ends as the method does, or as soon as the lease is lost. A caller's abort does not end it. */
function attemptLeased({ call, run, key }: Contender, lease: Lease, linked: LinkedSignal) {
  return new Promise((resolve, reject) => {
    lease.onLost = (cause) => {
      const error = new LockLostError(call.method, key, cause);
      reject(error);
      linked.abort(error);
    };
    const answer = run.attempt({}, linked.args);
    if (run.isAsync) (answer as Promise<unknown>).then(resolve, reject);
    else resolve(answer);
  });
}
