// The rare branches of a step, which both compilers call. They sit in functions of their own so
// that the common branch stays small enough to inline.
import type { Call } from '../aspect/aspect-spec.js';
import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { Callable } from '../method/members.js';
import { watchAsyncGenerator, watchGenerator } from './iteration.js';
import { derive, isPlainPromise, isThenable, rethrow, whenDone } from './promises.js';

/** The call that the inner chain sees after `proceed(args)`. */
export function withArgs({ target, method }: Call, args: unknown, where: string): Call {
  if (Array.isArray(args)) return { target, args, method };
  throw new HeddleError(
    'HEDDLE_INVALID_ARGUMENT',
    `${where}: proceed() takes an array of arguments, or nothing, but got ${describeValue(args)}.`,
  );
}

/** On an async method, goes on once whatever `before` returned has resolved. */
export function awaitBefore(pending: unknown, next: (call: Call) => unknown, call: Call): unknown {
  return whenDone(pending, () => next(call));
}

/** On any other method nothing can wait for `before`, and going on could skip a check. */
export function refuseAsyncBefore(pending: unknown, where: string): void {
  if (!isThenable(pending)) return;
  // The caller gets the error below; the same fault must not also end the process.
  if (isPlainPromise(pending)) pending.catch(() => {});
  throw new HeddleError(
    'HEDDLE_ASYNC_BEFORE',
    `${where}: before() returned a promise, which cannot be awaited, as the method is not async. ` +
      'The method did not run. Declare it async, or make the advice synchronous. If another ' +
      "library's decorator wraps an async method, put the aspect below that.",
  );
}

/** Runs after-advice for a result with a `Symbol.toStringTag`, as promises and generators have. */
export function observe(result: object, call: Call, returned: Callable, threw: Callable): unknown {
  if (isPlainPromise(result)) {
    return derive(
      result,
      (value) => whenDone(returned(call, value), () => value),
      (error) => whenDone(threw(call, error), () => rethrow(error)),
    );
  }
  const onReturn = (value: unknown) => returned(call, value);
  const onThrow = (error: unknown) => threw(call, error);
  switch (Reflect.get(result, Symbol.toStringTag)) {
    case 'Generator':
      return watchGenerator(result as Generator, onReturn, onThrow);
    case 'AsyncGenerator':
      return watchAsyncGenerator(result as AsyncGenerator, onReturn, onThrow);
    default:
      onReturn(result);
      return result;
  }
}

/** `observe`, for advice that is not told the outcome. */
export function observeEnd(result: object, call: Call, advice: Callable): unknown {
  const ended = () => advice(call);
  return observe(result, call, ended, ended);
}
