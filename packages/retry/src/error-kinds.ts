// What the default filters know about errors. They go by shape, so they need no other package.
import type { Call } from '@heddle/core';
import { BulkheadFullError, CircuitOpenError } from './errors.js';
import { signalsOf } from './signals/call-signals.js';

/** Ends the search in a chain of causes that is circular. */
const MAX_CAUSES = 16;

/** Anything may be thrown, and looking at it must not put another error in its place. */
export function fieldOf(error: unknown, key: string): unknown {
  try {
    return (error as Record<string, unknown> | null | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** The platform's abort errors, and that of axios. */
export function isAbort(error: unknown): boolean {
  return fieldOf(error, 'name') === 'AbortError' || fieldOf(error, 'code') === 'ERR_CANCELED';
}

/** Whether the caller lost interest. A signal that timed out tells of a slow service instead. */
export function isCancellation(error: unknown, call: Call): boolean {
  const aborted = signalsOf(call.args).find((signal) => signal.aborted);
  return aborted ? fieldOf(aborted.reason, 'name') !== 'TimeoutError' : isAbort(error);
}

export function isDenial(error: unknown): boolean {
  const status = fieldOf(error, 'status');
  return status === 401 || status === 403;
}

/** A call that could not even be sent, such as one to an HTTP client with an empty path value. */
export function isInvalidCall(error: unknown): boolean {
  return fieldOf(error, 'code') === 'HEDDLE_INVALID_ARGUMENT';
}

/** A 4xx status blames the request, but for 408 and 429, which tell of a service in trouble. */
export function isBadRequest(error: unknown): boolean {
  const status = fieldOf(error, 'status');
  if (typeof status !== 'number' || status === 408 || status === 429) return false;
  return status >= 400 && status < 500;
}

/** A call that was turned away to shed load. */
export function isRefusal(error: unknown): boolean {
  return error instanceof CircuitOpenError || error instanceof BulkheadFullError;
}

/** Looks through causes, since wrapping an error does not make the work safe to repeat. */
export function forbidsRetry(error: unknown): boolean {
  let current = error;
  for (let depth = 0; depth <= MAX_CAUSES && current !== undefined; depth++) {
    if (fieldOf(current, 'retryable') === false) return true;
    current = fieldOf(current, 'cause');
  }
  return false;
}
