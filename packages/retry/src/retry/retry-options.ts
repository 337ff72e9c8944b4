import {
  type AnySignature,
  type AspectOptions,
  type Call,
  checkOptions,
  HeddleError,
  type OptionRule,
  type UnknownSignature,
} from '@heddle/core';
import { countRule, durationRule, functionRule } from '@heddle/core/authoring';
import { type Filter, safeListener, syncFilter } from '../callbacks.js';
import { exponential } from './exponential.js';
import { GivenUp } from './given-up.js';

/** The options of `retry`. `F` types the call and the result that the callbacks see. */
export interface RetryOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /**
   * The most times that the method runs, the first call included. `Infinity` needs `maxElapsedMs`
   * or `signal`. Default: 3.
   */
  readonly attempts?: number | undefined;
  /**
   * The wait between attempts, in milliseconds. A function gets the number of the attempt that
   * failed, from 1, and its error, or else the result that was refused. If the server asks
   * for a longer wait, that is used, up to 30 s or the `maxMs` of `exponential`. Beyond that,
   * `retry` gives up. Default: `exponential()`.
   */
  readonly delay?: number | ((attempt: number, error: unknown) => number) | undefined;
  /**
   * Which errors to retry. One after which the work may have happened never is, nor one with
   * `retryable: false`. Default: those whose verdict is `'failed'`.
   */
  readonly retryOn?: ((error: unknown, call: Call<F>) => boolean) | undefined;
  /** Which results to retry. The last one is returned all the same. Default: none. */
  readonly retryOnResult?: ((result: Awaited<ReturnType<F>>, call: Call<F>) => boolean) | undefined;
  /**
   * Give up when the next attempt would start later than this after the first. It does not cut an
   * attempt short; `timeout` does. Default: no limit.
   */
  readonly maxElapsedMs?: number | undefined;
  /** Ends every call with its reason, as a signal among the arguments ends that one call. */
  readonly signal?: AbortSignal | undefined;
  /** Hears of each retry, before its wait. It is not awaited, and cannot fail the call. */
  readonly onRetry?: ((event: RetryEvent<F>) => unknown) | undefined;
}

/** An attempt that failed, and is about to be repeated. */
export interface RetryEvent<F extends AnySignature = UnknownSignature> {
  readonly call: Call<F>;
  /** The number of the attempt that failed, from 1. */
  readonly attempt: number;
  /** The wait before the next one. */
  readonly delayMs: number;
  /** What the attempt threw, if it did. */
  readonly error?: unknown;
  /** What the attempt returned, if `retryOnResult` refused that. */
  readonly result?: Awaited<ReturnType<F>>;
}

/** The options, checked and with their defaults. */
export interface RetryPolicy {
  readonly attempts: number;
  readonly delay: (attempt: number, error: unknown) => number;
  readonly retryOn: Filter | undefined;
  readonly retryOnResult: Filter | undefined;
  readonly maxElapsedMs: number | undefined;
  readonly signal: AbortSignal | undefined;
  readonly onRetry: ((event: RetryEvent) => void) | undefined;
  readonly givenUp: GivenUp;
}

export const delayRule: OptionRule = durationRule(0);
const attemptsRule = countRule(1);

export function readPolicy<F extends AnySignature>(options: RetryOptions<F>): RetryPolicy {
  checkOptions('retry()', options, {
    attempts: {
      expected: `${attemptsRule.expected}, or Infinity`,
      accepts: (value) => value === Infinity || attemptsRule.accepts(value),
    },
    delay: {
      expected: `${delayRule.expected}, or a function that returns one`,
      accepts: (value) => typeof value === 'function' || delayRule.accepts(value),
    },
    retryOn: functionRule,
    retryOnResult: functionRule,
    maxElapsedMs: durationRule(1),
    signal: { expected: 'an AbortSignal', accepts: (value) => value instanceof AbortSignal },
    onRetry: functionRule,
    pointcut: true,
    order: true,
  });
  const { attempts = 3, delay = exponential(), maxElapsedMs, signal } = options;
  if (attempts === Infinity && maxElapsedMs === undefined && signal === undefined) {
    throw new HeddleError(
      'HEDDLE_INVALID_OPTION',
      'retry(): with "attempts" at Infinity, a call might never end. Add "maxElapsedMs" or "signal".',
    );
  }
  return {
    attempts,
    delay: typeof delay === 'number' ? () => delay : delay,
    retryOn: syncFilter('retry', 'retryOn', options.retryOn),
    retryOnResult: syncFilter('retry', 'retryOnResult', options.retryOnResult),
    maxElapsedMs,
    signal,
    onRetry: safeListener('retry', 'onRetry', options.onRetry),
    givenUp: new GivenUp(),
  };
}
