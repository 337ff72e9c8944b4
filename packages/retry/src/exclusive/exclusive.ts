import {
  type AnySignature,
  type AspectOptions,
  type Call,
  checkOptions,
  control,
  defineAspect,
  type UnknownSignature,
} from '@heddle/core';
import { cancellationOf, countRule, durationRule, functionRule } from '@heddle/core/authoring';
import { readKey, sharedNameOf } from '../call-key.js';
import type { LateAspect } from '../late-aspect.js';
import { stateByMethod } from '../method-state.js';
import { processTable } from '../process-table.js';
import { refuseUrl, type SharedStore, storeRule } from '../shared-store.js';
import { LocalLocks } from './local-locks.js';
import { SharedLocks } from './shared-locks.js';

const MAX_LEASE_MS = 24 * 60 * 60 * 1000;

/** The options of {@link exclusive}. */
export interface ExclusiveOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /**
   * Names the lock. Equal keys are one lock, whatever the method, so say what the key is of:
   * `account:7`. Default: each method has one lock, for all its instances.
   */
  readonly key?: ((call: Call<F>) => string) | undefined;
  /** How long a call may wait for the lock. Default: 0, so it is refused at once. */
  readonly waitMs?: number | undefined;
  /** Keeps the lock this long from when it was taken, even if the call ends sooner. Default: 0. */
  readonly holdAtLeastMs?: number | undefined;
  /** With a store, how long the lock outlasts a holder that stops renewing it. Default: 10000. */
  readonly leaseMs?: number | undefined;
  /** Shares the locks among processes. Default: they are kept within the process. */
  readonly store?: SharedStore | undefined;
}

/**
 * Lets one call at a time hold a key. Others wait up to `waitMs`, and then reject with a
 * {@link LockBusyError}. A call that loses its lease rejects with a {@link LockLostError}, and an
 * AbortSignal among its arguments aborts.
 */
export function exclusive<F extends AnySignature = UnknownSignature>(
  options: ExclusiveOptions<F> = {},
): LateAspect {
  refuseUrl('exclusive()', options);
  checkOptions('exclusive()', options, {
    key: functionRule,
    waitMs: durationRule(0),
    holdAtLeastMs: durationRule(0),
    leaseMs: countRule(100, MAX_LEASE_MS),
    store: storeRule,
    pointcut: true,
    order: true,
  });
  const { key, store, waitMs = 0, holdAtLeastMs = 0, leaseMs = 10_000, pointcut, order } = options;
  const times = { waitMs, holdAtLeastMs, leaseMs };
  const localLocksOf = stateByMethod(
    () => new LocalLocks(key ? processTable('locks.v1') : new Map(), times),
  );
  return defineAspect({
    name: 'exclusive',
    pointcut,
    order,
    answers: false,
    transaction: 'outside',
    needsAsync: true,
    perMethod(method) {
      const locks = store ? new SharedLocks(store, times) : localLocksOf(method);
      const own = store && !key ? sharedNameOf('exclusive', 'key', method) : method.label;
      return {
        around: control((call, run) => {
          const cancellation = cancellationOf(call.args, run.signal);
          cancellation.throwIfAborted();
          const name = key ? readKey('exclusive', key, call) : own;
          return locks.attempt({ call, run, cancellation, key: name });
        }),
      };
    },
  }) as LateAspect;
}
