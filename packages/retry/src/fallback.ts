import type { Run } from '@heddle/core';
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
  withSignal,
} from '@heddle/core';
import { cancellationOf, describeValue, functionRule, Origin } from '@heddle/core/authoring';
import { syncFilter } from './callbacks.js';

/** The options of {@link fallback}. */
export interface FallbackOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /**
   * Which errors to handle. Default: all but exits, denials and aborts, and those after which the
   * work may be in the database.
   */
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
  const fallbackOn = syncFilter('fallback', 'fallbackOn', options.fallbackOn);
  const recover = (call: Call, run: Run, error: unknown) => {
    const { aborted, isAbandoned } = cancellationOf();
    const isWanted = fallbackOn?.(error, call) ?? (!isAbandoned && run.verdictOf(error).mayAnswer);
    if (!isWanted) throw error;
    Origin.noteStandIn();
    const answer = () => handler(call as Call<F>, error);
    // The caller's time is up, but it still waits, and the handler must be free to do its work.
    return aborted && !isAbandoned ? withSignal(undefined, answer) : answer();
  };

  return defineAspect({
    name: 'fallback',
    pointcut: options.pointcut,
    order: options.order,
    answers: false,
    transaction: 'outside',
    around: control((call, run) => run.attempt({ threw: (error) => recover(call, run, error) })),
  }) as unknown as Aspect<F>;
}
