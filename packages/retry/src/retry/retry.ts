import {
  type AnySignature,
  type Aspect,
  type Call,
  control,
  defineAspect,
  type Run,
  type UnknownSignature,
} from '@heddle/core';
import { watchReads } from '@heddle/core/authoring';
import { unlessAborted } from '../signals/abortable.js';
import { signalsOf, throwIfAborted } from '../signals/call-signals.js';
import { type Outcome, Retries } from './retries.js';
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
    answers: false,
    overrides: true,
    around: control((call, run) => firstAttempt(policy, call, run)),
  }) as unknown as Aspect<F>;
}

/** Not an async function, so that a call which succeeds at once costs a single `then`. */
function firstAttempt(policy: RetryPolicy, call: Call, run: Run): unknown {
  const { signal, maxElapsedMs, retryOnResult, givenUp } = policy;
  const signals = signalsOf(call.args, signal);
  throwIfAborted(signals);
  const deadline = maxElapsedMs === undefined ? undefined : performance.now() + maxElapsedMs;
  const wasArgumentRead = watchReads(call.args);
  const number = givenUp.begin();

  const after = (first: Outcome) =>
    new Retries({ policy, call, run, signals, deadline, number, wasArgumentRead }).after(first);
  const answer = run.attempt({
    returned: retryOnResult && ((result) => after({ result })),
    threw: (error) => after({ error }),
  });
  return run.isAsync ? unlessAborted(answer, signals) : answer;
}
