import {
  type AspectOptions,
  type Call,
  checkOptions,
  control,
  defineAspect,
  HeddleError,
  type MethodInfo,
  type Run,
} from '@heddle/core';
import {
  cancellationOf,
  describeValue,
  durationRule,
  Lifetime,
  linkedArguments,
  signalIn,
} from '@heddle/core/authoring';
import { TimeoutError } from './errors.js';
import type { LateAspect } from './late-aspect.js';

const limitRule = durationRule(1);

/**
 * Rejects with a {@link TimeoutError} when a call takes longer than `ms`, and aborts its signal.
 * The method gets that from `currentSignal()`, and in place of a signal among its arguments. A
 * method that returns a plain value is left alone.
 */
export function timeout(ms: number, options: AspectOptions = {}): LateAspect {
  if (!limitRule.accepts(ms)) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `timeout(): "ms" must be ${limitRule.expected}, but got ${describeValue(ms)}.`,
    );
  }
  checkOptions('timeout()', options, { pointcut: true, order: true });
  const limit = new TimeLimit(ms);
  return defineAspect({
    name: 'timeout',
    pointcut: options.pointcut,
    order: options.order,
    answers: false,
    transaction: 'anywhere',
    around: control((call, run) => limit.attempt(call, run), { assumesAsync: true }),
  }) as unknown as LateAspect;
}

class TimeLimit {
  readonly #ms: number;
  /** The methods that have returned a plain value. */
  readonly #syncMethods = new WeakSet<MethodInfo>();
  /** A builder or an Observable holds the signal that it was made with. Its run must abort that. */
  readonly #madeWith = new WeakMap<Call, Lifetime>();

  constructor(ms: number) {
    this.#ms = ms;
  }

  attempt(call: Call, run: Run): unknown {
    if (!run.isAsync && this.#syncMethods.has(call.method)) return this.#attemptSync(call, run);
    const lifetime = this.#begin(call);
    let isLazy = run.signal !== undefined;
    const dropped = () => {
      isLazy = true;
      this.#madeWith.set(call, lifetime);
    };
    let answer: unknown;
    try {
      if (run.isAsync) lifetime.throwIfAborted();
      answer = lifetime.run(() => run.attempt({ dropped }, linkedArguments(call.args, lifetime)));
    } catch (error) {
      lifetime.end();
      throw error;
    }
    if (run.isAsync) return lifetime.race(answer as Promise<unknown>);
    lifetime.end();
    if (isLazy) return answer;
    this.#syncMethods.add(call.method);
    // The method may keep the signal that it got, as `on('data', listener, { signal })` does.
    if (call.args.some(signalIn)) {
      cancellationOf(call.args).onAbort((reason) => lifetime.abort(reason));
    }
    return answer;
  }

  #attemptSync(call: Call, run: Run): unknown {
    const answer = run.attempt({});
    return run.isAsync ? this.#begin(call).race(answer as Promise<unknown>) : answer;
  }

  #begin(call: Call): Lifetime {
    const lifetime = new Lifetime(call);
    lifetime.abortAfter(this.#ms, () => new TimeoutError(call.method, this.#ms));
    const earlier = this.#madeWith.get(call);
    if (earlier) lifetime.onAbort((reason) => earlier.abort(reason));
    return lifetime;
  }
}
