import {
  type AnySignature,
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  control,
  defineAspect,
  HeddleError,
  type UnknownSignature,
} from '@heddle/core';
import { describeValue, functionRule } from '@heddle/core/authoring';
import { syncFilter } from './callbacks.js';
import { isCancellation, isDenial } from './error-kinds.js';

/** The options of {@link fallback}. */
export interface FallbackOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /** Which errors to handle. Default: all but cancellations and denials (status 401 or 403). */
  readonly fallbackOn?: ((error: unknown, call: Call<F>) => boolean) | undefined;
}

/**
 * Answers a failed call with what `handler` returns or throws. Give the method's signature as `F`
 * to type the call, and to have the compiler check the value.
 */
export function fallback<F extends AnySignature = UnknownSignature>(
  handler: (call: Call<F>, error: unknown) => ReturnType<F> | Awaited<ReturnType<F>>,
  options: FallbackOptions<F> = {},
): Aspect<F> {
  if (typeof handler !== 'function') {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `fallback(): "handler" must be a function, but got ${describeValue(handler)}. ` +
        'For a fixed value, write fallback(() => value).',
    );
  }
  checkOptions('fallback()', options, { fallbackOn: functionRule, pointcut: true, order: true });
  const fallbackOn = syncFilter('fallback', 'fallbackOn', options.fallbackOn) ?? deservesAnswer;
  const recover = (call: Call, error: unknown) => {
    if (!fallbackOn(error, call)) throw error;
    return handler(call as Call<F>, error);
  };

  return defineAspect({
    name: 'fallback',
    pointcut: options.pointcut,
    order: options.order,
    answers: false,
    around: control((call, run) => run.attempt({ threw: (error) => recover(call, error) })),
  }) as unknown as Aspect<F>;
}

/** A caller who was denied must not get a stand-in for the data, and one who left wants none. */
function deservesAnswer(error: unknown, call: Call): boolean {
  return !isDenial(error) && !isCancellation(error, call);
}
