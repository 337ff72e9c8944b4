// The rare branches of a step. They sit in functions of their own, so that the common branch stays
// small enough for V8 to inline.
import type { Call } from '../aspect/aspect-spec.js';
import type { Definition } from '../aspect/definition.js';
import { abandon, isThenable, reject, whenDone } from '../context/promises.js';
import { acrossAwait } from '../context/storage.js';
import { describeType, describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';
import { isPromiseKind, kindOf } from '../result/kind-of.js';
import type { Step } from './step.js';

/** The slow path takes a copy of a function's `args`. The fast one can then do without them. */
export const listOf = (...args: unknown[]) => args;

/**
 * V8 optimises only functions that return. In the chain of a method that always throws, this literal
 * would take a third of the time.
 */
export const callOf = (target: unknown, args: unknown[], method: MethodInfo) => ({
  target,
  args,
  method,
});

/** The call that a step gets from `proceed(args)`. */
export function withArgs({ target, method }: Call, args: unknown, step: Step): Call {
  if (Array.isArray(args)) return { target, args, method };
  throw new HeddleError(
    'HEDDLE_INVALID_ARGUMENT',
    `Aspect "${step.outerAspect}" on ${method.label}: proceed() takes an array of arguments, or ` +
      `nothing, but got ${describeValue(args)}.`,
  );
}

/** Throws the error. On an async method, returns it as a rejection. */
export function fail({ toPromise }: Step, error: unknown): unknown {
  if (toPromise) return reject(error);
  throw error;
}

/** On an async method, goes on once whatever `before` returned has resolved. */
export function awaitBefore(pending: unknown, next: Pick<Step, 'run'>, call: Call): unknown {
  return whenDone(
    pending,
    acrossAwait(() => next.run(call)),
  );
}

/** On any other method nothing can wait for `before`, and going on could skip a check. */
export function refuseAsyncBefore(pending: unknown, { next, method }: Step): void {
  if (!isThenable(pending)) return;
  const aspect = next.outerAspect;
  // The caller gets the error below. The same fault must not also end the process.
  if (isPromiseKind(kindOf(pending))) abandon(pending);
  throw new HeddleError(
    'HEDDLE_ASYNC_BEFORE',
    `Aspect "${aspect}" on ${method.label}: before() returned a promise, which cannot be awaited, ` +
      'as the method is not async. The method did not run. Declare it async, or make the advice ' +
      "synchronous. If another library's decorator wraps an async method, put the aspect below that.",
  );
}

/** For a method that a pointcut has taken to return a promise: fails the call if it does not. */
export function promising(body: Callable, { name }: Definition, { label }: JoinPoint): Callable {
  return function (...args) {
    const result = Reflect.apply(body, this, args);
    if (result === undefined || isThenable(result)) return result;
    throw new HeddleError(
      'HEDDLE_NEEDS_ASYNC',
      `Aspect "${name}" needs ${label} to return a promise, but it returned ${describeType(result)}. ` +
        'Declare it async, or leave it out of the pointcut.',
    );
  };
}
