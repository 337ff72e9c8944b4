import {
  type AnySignature,
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  control,
  defineAspect,
  HeddleError,
  type MethodInfo,
  type Run,
  type UnknownSignature,
} from '@heddle/core';
import type { Cancellation } from '@heddle/core/authoring';
import {
  cancellationOf,
  countRule,
  durationRule,
  functionRule,
  nameRule,
} from '@heddle/core/authoring';
import { readKey, sharedNameOf } from '../call-key.js';
import { RateLimitError, StoreUnavailableError } from '../errors.js';
import type { LateAspect } from '../late-aspect.js';
import { stateByMethod } from '../method-state.js';
import { processTable } from '../process-table.js';
import { refuseUrl, type SharedStore, storeRule } from '../shared-store.js';
import { unlessCancelled } from '../unless-cancelled.js';
import { Windows } from './windows.js';

/** The options of {@link rateLimit}. */
export interface RateLimitOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /** How many calls may start in one window. */
  readonly limit: number;
  /** How long a window lasts, from its first call. On Redis, a multiple of 1000. */
  readonly perMs: number;
  /** Gives each key a count of its own. Default: one count for all calls, on any instance. */
  readonly key?: ((call: Call<F>) => string) | undefined;
  /** How long a call may wait for a later window. Default: 0, so it is refused at once. */
  readonly waitMs?: number | undefined;
  /** Methods with one name, `limit` and `perMs` share their counts. Default: each has its own. */
  readonly name?: string | undefined;
  /** Shares the counts among processes. Default: they are kept within the process. */
  readonly store?: SharedStore | undefined;
}

/** One call on its way to being admitted. */
interface Applicant {
  readonly method: MethodInfo;
  readonly key: string;
  readonly run: Run;
  readonly cancellation: Cancellation;
}

type Gate = (applicant: Applicant) => unknown;

/**
 * Lets `limit` calls start in each window of `perMs`. Others wait up to `waitMs`, or are refused
 * with a {@link RateLimitError}. With neither `waitMs` nor `store`, a sync method stays sync.
 */
export function rateLimit<F extends AnySignature = UnknownSignature>(
  options: RateLimitOptions<F> & { readonly waitMs?: 0 | undefined; readonly store?: undefined },
): Aspect<F>;
export function rateLimit<F extends AnySignature = UnknownSignature>(
  options: RateLimitOptions<F>,
): LateAspect;
export function rateLimit(options: RateLimitOptions): object {
  checkRateLimitOptions(options);
  const settings = { ...options };
  const { key, store, waitMs = 0, pointcut, order } = settings;
  const localGateOf = stateByMethod(() => localGate(settings));
  return defineAspect({
    name: 'rateLimit',
    pointcut,
    order,
    answers: false,
    transaction: 'anywhere',
    needsAsync: store !== undefined || waitMs > 0,
    perMethod(method) {
      const gate = store ? sharedGate(settings, store, method) : localGateOf(method);
      return {
        around: control((call, run) => {
          const cancellation = cancellationOf(call.args, run.signal);
          if (run.isAsync) cancellation.throwIfAborted();
          return gate({
            method,
            key: key ? readKey('rateLimit', key, call) : '',
            run,
            cancellation,
          });
        }),
      };
    },
  });
}

function localGate(options: RateLimitOptions): Gate {
  const windows = windowsFor(options);
  const admit = (applicant: Applicant, deadline?: number): unknown => {
    const retryAfterMs = windows.take(applicant.key);
    if (retryAfterMs > 0) return waitOrRefuse(applicant, options, retryAfterMs, deadline, admit);
    // A builder or an Observable is dropped at once, and is counted when it runs.
    let hasStarted = false;
    const answer = applicant.run.attempt({
      dropped: () => hasStarted || windows.giveBack(applicant.key),
    });
    hasStarted = true;
    return answer;
  };
  return admit;
}

function windowsFor({ name, limit, perMs }: RateLimitOptions): Windows {
  if (name === undefined) return new Windows(limit, perMs);
  const named = processTable<Windows>('windows.v1');
  const id = JSON.stringify([name, limit, perMs]);
  const windows = named.get(id) ?? new Windows(limit, perMs);
  named.set(id, windows);
  return windows;
}

function sharedGate(options: RateLimitOptions, store: SharedStore, method: MethodInfo): Gate {
  const { limit, perMs, name = sharedNameOf('rateLimit', 'name', method) } = options;
  const take = store.createCounter({ name, limit, perMs });
  const admit = async (applicant: Applicant, deadline?: number): Promise<unknown> => {
    let retryAfterMs: number;
    try {
      retryAfterMs = await take(applicant.key);
    } catch (cause) {
      throw new StoreUnavailableError('rateLimit', method, cause);
    }
    applicant.cancellation.throwIfAborted();
    if (retryAfterMs > 0) return waitOrRefuse(applicant, options, retryAfterMs, deadline, admit);
    return applicant.run.attempt({});
  };
  return (applicant) =>
    unlessCancelled(applicant.run, applicant.cancellation, () => admit(applicant));
}

/** A call does not wait for a window that would open too late for it. */
function waitOrRefuse(
  applicant: Applicant,
  { limit, perMs, waitMs = 0 }: RateLimitOptions,
  retryAfterMs: number,
  deadline: number | undefined,
  admit: (applicant: Applicant, deadline: number) => unknown,
): Promise<unknown> {
  const now = performance.now();
  const until = deadline ?? now + waitMs;
  if (now + retryAfterMs > until) {
    throw new RateLimitError(applicant.method, limit, perMs, retryAfterMs);
  }
  return (async () => {
    await applicant.cancellation.sleep(retryAfterMs);
    return admit(applicant, until);
  })();
}

function checkRateLimitOptions(options: RateLimitOptions): void {
  refuseUrl('rateLimit()', options);
  checkOptions('rateLimit()', options, {
    limit: { ...countRule(1, Number.MAX_SAFE_INTEGER), required: true },
    perMs: { ...durationRule(1), required: true },
    key: functionRule,
    waitMs: durationRule(0),
    name: nameRule,
    store: storeRule,
    pointcut: true,
    order: true,
  });
  const { store, perMs } = options;
  if (!store || perMs % store.resolutionMs === 0) return;
  throw new HeddleError(
    'HEDDLE_INVALID_OPTION',
    `rateLimit(): with this store "perMs" must be a multiple of ${store.resolutionMs}, but got ` +
      `${perMs}. Choose a longer window, and scale "limit" to it.`,
  );
}
