import {
  type AnySignature,
  type Aspect,
  type Call,
  defineAspect,
  type Proceed,
  type UnknownSignature,
} from '@heddle/core';
import { unlessAborted } from '../signals/abortable.js';
import { signalsOf, throwIfAborted } from '../signals/call-signals.js';
import { Retries } from './retries.js';
import { type RetryOptions, type RetryPolicy, readPolicy } from './retry-options.js';

/**
 * Runs a method again when it fails, and in the end rethrows the last error as it is. A method
 * that throws synchronously is retried without a wait, and stays synchronous. On a method, it
 * replaces the `retry` of the class.
 */
export function retry<F extends AnySignature = UnknownSignature>(
  options: RetryOptions<F> = {},
): Aspect<F> {
  const policy = readPolicy(options);
  return defineAspect({
    name: 'retry',
    pointcut: options.pointcut,
    order: options.order,
    overrides: true,
    awaitThenables: true,
    around: (call, proceed) => firstAttempt(policy, call, proceed),
  }) as unknown as Aspect<F>;
}

/** Not an async function, so that a call which succeeds at once costs a single `then`. */
function firstAttempt(policy: RetryPolicy, call: Call, proceed: Proceed): unknown {
  const { signal, maxElapsedMs, retryOnResult } = policy;
  const signals = signalsOf(call.args, signal);
  const deadline = maxElapsedMs === undefined ? undefined : performance.now() + maxElapsedMs;
  throwIfAborted(signals);

  let result: unknown;
  try {
    result = proceed();
  } catch (error) {
    return new Retries(policy, call, proceed, signals, deadline).now({ error });
  }
  if (result instanceof Promise) {
    return unlessAborted(result, signals).then(
      retryOnResult &&
        ((value) => new Retries(policy, call, proceed, signals, deadline).later({ result: value })),
      (error) => new Retries(policy, call, proceed, signals, deadline).later({ error }),
    );
  }
  if (!retryOnResult) return result;
  return new Retries(policy, call, proceed, signals, deadline).now({ result });
}
