import { type Call, HeddleError, type Proceed } from '@heddle/core';
import { describePlace, describeValue } from '../describe.js';
import { forbidsRetry } from '../error-kinds.js';
import { sleep, unlessAborted } from '../signals/abortable.js';
import { type Signals, throwIfAborted } from '../signals/call-signals.js';
import { delayRule, type RetryPolicy } from './retry-options.js';

type Outcome = { readonly error: unknown } | { readonly result: unknown };

/** No timer or event can abort a signal while a synchronous method holds the thread. */
const MAX_SYNC_ATTEMPTS_UNTIL_ABORT = 1000;

/** What follows the first attempt of one call. */
export class Retries {
  readonly #policy: RetryPolicy;
  readonly #call: Call;
  readonly #proceed: Proceed;
  readonly #signals: Signals;
  readonly #deadline: number | undefined;
  #count = 1;

  constructor(
    policy: RetryPolicy,
    call: Call,
    proceed: Proceed,
    signals: Signals,
    deadline: number | undefined,
  ) {
    this.#policy = policy;
    this.#call = call;
    this.#proceed = proceed;
    this.#signals = signals;
    this.#deadline = deadline;
  }

  /** Stays synchronous, and so cannot wait, until an attempt returns a promise. */
  now(first: Outcome): unknown {
    let outcome = first;
    const isEndless = this.#policy.attempts === Infinity && this.#deadline === undefined;
    const most = isEndless ? MAX_SYNC_ATTEMPTS_UNTIL_ABORT : Infinity;
    while (this.#count < most && this.#wantsRetry(outcome) && this.#hasTimeFor(0)) {
      this.#announce(outcome, 0);
      throwIfAborted(this.#signals);
      try {
        const result = this.#attempt();
        if (result instanceof Promise) return outcomeOf(result).then((next) => this.later(next));
        outcome = { result };
      } catch (error) {
        outcome = { error };
      }
    }
    return unwrap(outcome);
  }

  async later(first: Outcome): Promise<unknown> {
    let outcome = first;
    while (this.#wantsRetry(outcome)) {
      const delayMs = this.#delayAfter(outcome);
      if (delayMs === undefined) break;
      this.#announce(outcome, delayMs);
      await sleep(delayMs, this.#signals);
      throwIfAborted(this.#signals);
      try {
        outcome = { result: await this.#attempt() };
      } catch (error) {
        outcome = { error };
      }
    }
    return unwrap(outcome);
  }

  #attempt(): unknown {
    this.#count++;
    const result = this.#proceed();
    return result instanceof Promise ? unlessAborted(result, this.#signals) : result;
  }

  #wantsRetry(outcome: Outcome): boolean {
    const { attempts, retryOn, retryOnResult } = this.#policy;
    if (this.#count >= attempts) return false;
    if ('result' in outcome) return retryOnResult?.(outcome.result, this.#call) ?? false;
    if (forbidsRetry(outcome.error)) return false;
    throwIfAborted(this.#signals);
    return retryOn(outcome.error, this.#call);
  }

  /** The wait before the next attempt, or `undefined` if it would overrun the budget. */
  #delayAfter(outcome: Outcome): number | undefined {
    const { delay } = this.#policy;
    const cause = 'error' in outcome ? outcome.error : outcome.result;
    const delayMs: unknown = delay(this.#count, cause);
    if (typeof delayMs === 'number') {
      if (delayMs >= 0 && !this.#hasTimeFor(delayMs)) return undefined;
      if (delayRule.accepts(delayMs)) return delayMs;
    }
    // The caller gets the error below; the same fault must not also end the process.
    if (delayMs instanceof Promise) delayMs.catch(() => {});
    throw new HeddleError(
      'HEDDLE_INVALID_DELAY',
      `${describePlace('retry', this.#call.method)}: "delay" must return ${delayRule.expected}, ` +
        `but after attempt ${this.#count} it returned ${describeValue(delayMs)}.`,
      { cause },
    );
  }

  #hasTimeFor(delayMs: number): boolean {
    return this.#deadline === undefined || performance.now() + delayMs <= this.#deadline;
  }

  #announce(outcome: Outcome, delayMs: number): void {
    this.#policy.onRetry?.({ call: this.#call, attempt: this.#count, delayMs, ...outcome });
  }
}

function outcomeOf(attempt: Promise<unknown>): Promise<Outcome> {
  return attempt.then(
    (result) => ({ result }),
    (error) => ({ error }),
  );
}

function unwrap(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error;
  return outcome.result;
}
