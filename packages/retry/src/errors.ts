import { HeddleError, type MethodInfo } from '@heddle/core';
import { brandError, markThrown } from '@heddle/core/authoring';
import { describePlace } from './describe.js';

/** A call outlasted its `timeout`. Its code is `HEDDLE_TIMEOUT`. */
export class TimeoutError extends HeddleError {
  /** The limit that passed. */
  readonly timeoutMs: number;

  constructor(method: MethodInfo, timeoutMs: number) {
    super(
      'HEDDLE_TIMEOUT',
      `${describePlace('timeout', method)}: the call did not settle within ${timeoutMs} ms. ` +
        'It may still be running, unless it heeds currentSignal().',
    );
    this.timeoutMs = timeoutMs;
  }

  static {
    brandError(TimeoutError, 'TimeoutError', 'heddle.retry.HEDDLE_TIMEOUT');
  }
}

/** A circuit breaker refused a call, which did not run. Its code is `HEDDLE_CIRCUIT_OPEN`. */
export class CircuitOpenError extends HeddleError {
  /** How long until the breaker lets a probe through, at the latest. */
  readonly retryAfterMs: number;
  /** The same as Retry-After. Express and Fastify copy it to the response. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(method: MethodInfo, retryAfterMs: number) {
    super(
      'HEDDLE_CIRCUIT_OPEN',
      `${describePlace('circuitBreaker', method)}: too many calls have failed, so this one did ` +
        `not run. Try again in ${retryAfterMs} ms.`,
    );
    this.retryAfterMs = retryAfterMs;
    this.headers = retryAfter(retryAfterMs);
    markThrown(this, 'refused');
  }

  static {
    brandError(CircuitOpenError, 'CircuitOpenError', 'heddle.retry.HEDDLE_CIRCUIT_OPEN');
  }
}

/** A bulkhead refused a call, which did not run. Its code is `HEDDLE_BULKHEAD_FULL`. */
export class BulkheadFullError extends HeddleError {
  constructor(method: MethodInfo, limit: number, queue: number) {
    super(
      'HEDDLE_BULKHEAD_FULL',
      `${describePlace('bulkhead', method)}: it is full, with ${limit} running and ${queue} ` +
        'waiting, so this call did not run. Try again later, or raise "limit" or "queue".',
    );
    markThrown(this, 'refused');
  }

  static {
    brandError(BulkheadFullError, 'BulkheadFullError', 'heddle.retry.HEDDLE_BULKHEAD_FULL');
  }
}

/** A rate limit refused a call, which did not run. Its code is `HEDDLE_RATE_LIMITED`. */
export class RateLimitError extends HeddleError {
  declare readonly status: 429;
  /** How long until the next window can open. */
  readonly retryAfterMs: number;
  /** The same as Retry-After. Express and Fastify copy it to the response. */
  readonly headers: Readonly<Record<string, string>>;

  constructor(method: MethodInfo, limit: number, perMs: number, retryAfterMs: number) {
    super(
      'HEDDLE_RATE_LIMITED',
      `${describePlace('rateLimit', method)}: the limit of ${limit} in ${perMs} ms is reached, so ` +
        `this call did not run. Try again in ${retryAfterMs} ms.`,
    );
    this.retryAfterMs = retryAfterMs;
    this.headers = retryAfter(retryAfterMs);
    markThrown(this, 'refused');
  }

  static {
    brandError(RateLimitError, 'RateLimitError', 'heddle.retry.HEDDLE_RATE_LIMITED');
  }
}

/** Another call holds the lock, so this one did not run. Its code is `HEDDLE_LOCK_BUSY`. */
export class LockBusyError extends HeddleError {
  /** The lock's key. */
  readonly key: string;

  constructor(method: MethodInfo, key: string, waitMs: number) {
    super(
      'HEDDLE_LOCK_BUSY',
      `${describePlace('exclusive', method)}: another call ` +
        `${waitMs > 0 ? `still held the lock after ${waitMs} ms` : 'holds the lock'}, so this one ` +
        'did not run. Skip it, try again later, or raise "waitMs".',
    );
    this.key = key;
    markThrown(this, 'refused');
  }

  static {
    brandError(LockBusyError, 'LockBusyError', 'heddle.retry.HEDDLE_LOCK_BUSY');
  }
}

/** A call lost its lock while it ran. Its code is `HEDDLE_LOCK_LOST`. */
export class LockLostError extends HeddleError {
  /** The lock's key. */
  readonly key: string;
  /** The method may have done its work, or may still be at it. */
  readonly retryable = false;

  constructor(method: MethodInfo, key: string, cause?: unknown) {
    super(
      'HEDDLE_LOCK_LOST',
      `${describePlace('exclusive', method)}: the lock was lost while the call ran, so another ` +
        'call may have run beside it. Check its work before you repeat it. If the process was ' +
        'too busy to renew the lease, raise "leaseMs".',
      cause === undefined ? undefined : { cause },
    );
    this.key = key;
    markThrown(this, 'committed');
  }

  static {
    brandError(LockLostError, 'LockLostError', 'heddle.retry.HEDDLE_LOCK_LOST');
  }
}

/**
 * The store of a rate limit or a lock failed or was too slow, so the call did not run. Its code is
 * `HEDDLE_STORE_UNAVAILABLE`.
 */
export class StoreUnavailableError extends HeddleError {
  declare readonly status: 503;

  constructor(aspect: string, method: MethodInfo, cause: unknown) {
    super(
      'HEDDLE_STORE_UNAVAILABLE',
      `${describePlace(aspect, method)}: its store is not available, so this call did not run. ` +
        (cause instanceof Error ? cause.message : 'See the cause.'),
      { cause },
    );
  }

  static {
    brandError(
      StoreUnavailableError,
      'StoreUnavailableError',
      'heddle.retry.HEDDLE_STORE_UNAVAILABLE',
    );
  }
}

function retryAfter(ms: number): Record<string, string> {
  return { 'retry-after': String(Math.ceil(ms / 1000)) };
}
