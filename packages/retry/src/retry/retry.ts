import { type Aspect, defineAspect } from '@heddle/core';
import type { AnySignature, UnknownSignature } from '../signature.js';
import { Attempts } from './attempts.js';
import { type RetryOptions, readPolicy } from './retry-options.js';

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
    around: (call, proceed) => new Attempts(policy, call, proceed).run(),
  }) as unknown as Aspect<F>;
}
