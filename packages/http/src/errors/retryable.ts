const RETRYABLE = Symbol.for('heddle.http.retryable');

/**
 * A filter for `retry({ retryOn: isRetryable })`. It takes a transient failure of an idempotent
 * endpoint, and nothing else.
 *
 * Transient are a timeout, a connection that fails or breaks, and the statuses 408, 429, 500, 502,
 * 503 and 504. Idempotent are all methods but POST and PATCH, unless the endpoint's `idempotent`
 * option says otherwise, and any request with an Idempotency-Key.
 */
export function isRetryable(error: unknown): boolean {
  return typeof error === 'object' && error !== null && RETRYABLE in error;
}

const transient = new WeakSet<object>();

/** Notes that another attempt might succeed. Whether one is safe is known when the attempt ends. */
export function markTransient<Failure extends Error>(error: Failure): Failure {
  transient.add(error);
  return error;
}

/** For the failure of a request that is safe to send again. */
export function allowRetry(error: unknown): void {
  if (transient.has(error as object)) Object.defineProperty(error, RETRYABLE, { value: true });
}
