export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

/** Goes on with a value at once, or with a promise's value later: a sync policy must stay sync. */
export function settle<Value, Result>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Result | PromiseLike<Result>,
): Result | PromiseLike<Result> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Drops an answer that cannot be waited for, so that its failure does not end the process. */
export function abandon(answer: PromiseLike<unknown>): void {
  Promise.resolve(answer).catch(() => {});
}
