import { abandon, isThenable } from '@heddle/core/authoring';

/** Any object but an array or a promise. It need not be plain: a plugin may be an instance. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isThenable(value);
}

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

/** Throws if a function that must answer at once gave a promise. */
export function refusePromise<Value>(
  value: Value,
  refusal: () => Error,
): asserts value is Exclude<Value, PromiseLike<unknown>> {
  if (!isThenable(value)) return;
  // The caller gets the refusal; the same fault must not also end the process.
  abandon(value);
  throw refusal();
}
