import {
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  defineAspect,
  HeddleError,
  type Proceed,
  type UnknownSignature,
} from '@heddle/core';
import { describeValue } from '../describe.js';
import { TimeoutError } from '../errors.js';
import { durationRule } from '../rules.js';
import { signalsOf, throwIfAborted, withDeadline } from '../signals/call-signals.js';
import { onAbort } from '../signals/on-abort.js';
import { linkedArgument } from './linked-argument.js';

const limitRule = durationRule(1);

/**
 * Rejects with a {@link TimeoutError} when a call takes longer than `ms`. If an argument is an
 * AbortSignal, or has one as `signal`, the method gets a linked signal that aborts then too.
 */
export function timeout(ms: number, options: AspectOptions = {}): Aspect<UnknownSignature, true> {
  if (!limitRule.accepts(ms)) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `timeout(): "ms" must be ${limitRule.expected}, but got ${describeValue(ms)}.`,
    );
  }
  checkOptions('timeout()', options, { pointcut: true, order: true });
  return defineAspect({
    name: 'timeout',
    pointcut: options.pointcut,
    order: options.order,
    needsAsync: true,
    awaitThenables: true,
    around: (call, proceed) => runWithin(ms, call, proceed),
  });
}

function runWithin(ms: number, call: Call, proceed: Proceed): Promise<unknown> {
  const signals = signalsOf(call.args);
  throwIfAborted(signals);
  // Not `AbortSignal.any`: Node 20 never frees such a signal if a listener is left on it.
  const linked = new AbortController();
  const args = call.args.map((arg) => linkedArgument(arg, linked.signal));

  return new Promise((resolve, reject) => {
    const settle = (how: (outcome: unknown) => void) => (outcome: unknown) => {
      clearTimeout(timer);
      stopListening();
      how(outcome);
    };
    const abort = settle((reason) => {
      reject(reason);
      linked.abort(reason);
    });
    const timer = setTimeout(() => abort(new TimeoutError(call.method, ms)), ms);
    const stopListening = onAbort(signals, abort);
    // Under `needsAsync`, `proceed` gives a promise and never throws.
    const pending = proceed(withDeadline(args, linked.signal)) as Promise<unknown>;
    pending.then(settle(resolve), settle(reject));
  });
}
