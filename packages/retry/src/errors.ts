import { HeddleError, type MethodInfo } from '@heddle/core';
import { describePlace } from './describe.js';

/** A call outlasted its `timeout`. Its code is `HEDDLE_TIMEOUT`. */
export class TimeoutError extends HeddleError {
  /** The limit that passed. */
  readonly timeoutMs: number;

  constructor(method: MethodInfo, timeoutMs: number) {
    super(
      'HEDDLE_TIMEOUT',
      `${describePlace('timeout', method)}: the call did not settle within ${timeoutMs} ms. ` +
        'It may still be running, unless it heeds an AbortSignal among its arguments.',
    );
    this.timeoutMs = timeoutMs;
  }

  static {
    identify(TimeoutError, 'TimeoutError', 'HEDDLE_TIMEOUT');
  }
}

/** A circuit breaker refused a call, which did not run. Its code is `HEDDLE_CIRCUIT_OPEN`. */
export class CircuitOpenError extends HeddleError {
  /** How long until the breaker lets a probe through, at the latest. */
  readonly retryAfterMs: number;

  constructor(method: MethodInfo, retryAfterMs: number) {
    super(
      'HEDDLE_CIRCUIT_OPEN',
      `${describePlace('circuitBreaker', method)}: too many calls have failed, so this one did ` +
        `not run. Try again in ${retryAfterMs} ms.`,
    );
    this.retryAfterMs = retryAfterMs;
  }

  static {
    identify(CircuitOpenError, 'CircuitOpenError', 'HEDDLE_CIRCUIT_OPEN');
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
  }

  static {
    identify(BulkheadFullError, 'BulkheadFullError', 'HEDDLE_BULKHEAD_FULL');
  }
}

/** Names a class, and lets `instanceof` hold for the errors of another copy of this package. */
function identify(type: { readonly prototype: object }, name: string, code: string): void {
  const brand = Symbol.for(`heddle.retry.${code}`);
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && brand in value;
    },
  });
}
