import { HeddleError } from '@heddle/core';

const RETRYABLE = Symbol.for('heddle.http.retryable');

/**
 * A filter for `retry({ retryOn: isRetryable })`. It takes a transient failure of an idempotent
 * endpoint, and nothing else.
 *
 * Transient are a timeout, a connection that fails or breaks, and the statuses 408, 429, 500, 502,
 * 503 and 504. Idempotent are all methods but POST and PATCH, unless the endpoint's `idempotent`
 * option says otherwise.
 */
export function isRetryable(error: unknown): boolean {
  return typeof error === 'object' && error !== null && RETRYABLE in error;
}

/** `retry` never repeats a call that fails with `retryable: false`, whatever its filter says. */
export function forbidRetry(error: unknown): void {
  if (error instanceof HeddleError) Object.assign(error, { retryable: false });
}

export function markRetryable<Failure extends Error>(error: Failure): Failure {
  return Object.defineProperty(error, RETRYABLE, { value: true });
}
