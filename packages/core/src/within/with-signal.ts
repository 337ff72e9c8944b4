import { signalIn } from '../context/abort-sources.js';
import { Lifetime, SIGNAL_SLOT } from '../context/lifetime.js';
import { whenSettled } from '../context/promises.js';
import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { bindResult } from '../result/adapters.js';
import { kindOf } from '../result/kind-of.js';

/**
 * Runs `work` so that it also ends when `signal` aborts: its waits, retries, requests and
 * transactions do. With `undefined`, `work` has no signal at all, and outlives a caller that has
 * timed out. Use that for a clean-up, or for a background job.
 *
 * If `work` returns a promise, the signal ends when that settles. Otherwise it stays with all that
 * `work` has started, as the `next()` of Express needs.
 */
export function withSignal<Result>(signal: AbortSignal | undefined, work: () => Result): Result {
  if (signal !== undefined && signalIn(signal) !== signal) {
    throw refusal('an AbortSignal or undefined', signal);
  }
  if (typeof work !== 'function') throw refusal('a function to run', work);
  const lifetime = signal && Lifetime.following(signal);
  const result = SIGNAL_SLOT.run(lifetime, () => bindResult(work()));
  if (!lifetime || kindOf(result) !== 'promise') return result;
  // A new promise, so that a rejection is unhandled exactly if the caller ignores it.
  return whenSettled(
    result as Promise<unknown>,
    (value) => {
      lifetime.end();
      return value;
    },
    (error) => {
      lifetime.end();
      throw error;
    },
  ) as Result;
}

function refusal(expected: string, value: unknown): HeddleError {
  return new HeddleError(
    'HEDDLE_INVALID_ARGUMENT',
    `withSignal(): expected ${expected}, but got ${describeValue(value)}.`,
  );
}
