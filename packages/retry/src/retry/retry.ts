import {
  type AnySignature,
  type Aspect,
  type Call,
  control,
  defineAspect,
  type Run,
  type UnknownSignature,
} from '@heddle/core';
import { cancellationOf, Lifetime, watchReads } from '@heddle/core/authoring';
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
    transaction: 'outside',
    overrides: true,
    around: control((call, run) => attemptUnlessAborted(policy, call, run)),
  }) as unknown as Aspect<F>;
}

/** If a signal can abort the call, that rejects it at once, and reaches the attempt under way. */
function attemptUnlessAborted(policy: RetryPolicy, call: Call, run: Run): unknown {
  if (!cancellationOf(call.args, policy.signal).canAbort) return firstAttempt(policy, call, run);
  const lifetime = new Lifetime(call, policy.signal);
  let answer: unknown;
  try {
    lifetime.throwIfAborted();
    answer = lifetime.run(() => firstAttempt(policy, call, run, lifetime));
  } catch (error) {
    lifetime.end();
    throw error;
  }
  if (run.isAsync) return lifetime.race(answer as Promise<unknown>);
  lifetime.end();
  return answer;
}

/** Not an async function, so that a call which succeeds at once costs a single `then`. */
function firstAttempt(policy: RetryPolicy, call: Call, run: Run, lifetime?: Lifetime): unknown {
  const { maxElapsedMs, retryOnResult, givenUp } = policy;
  const deadline = maxElapsedMs === undefined ? undefined : performance.now() + maxElapsedMs;
  const wasArgumentRead = watchReads(call.args);
  const number = givenUp.begin();

  const after = (first: Outcome) => {
    const beginning = { policy, call, run, deadline, number, wasArgumentRead };
    const retries = () => new Retries(beginning).after(first);
    return lifetime ? lifetime.run(retries) : retries();
  };
  return run.attempt({
    returned: retryOnResult && ((result) => after({ result })),
    threw: (error) => after({ error }),
  });
}
