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
import { describeValue, durationRule } from '@heddle/core/authoring';
import { TimeoutError } from '../errors.js';
import type { LateAspect } from '../late-aspect.js';
import { signalsOf, throwIfAborted } from '../signals/call-signals.js';
import { LinkedSignal } from './linked-signal.js';

const limitRule = durationRule(1);

/**
 * Rejects with a {@link TimeoutError} when a call takes longer than `ms`. If an argument is an
 * AbortSignal, or has one as `signal`, the method gets a linked signal that aborts then too. A
 * client of `@heddle/http` always gets one. A method that returns a plain value is left alone.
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
    around: control((call, run) => limit.attempt(call, run), { assumesAsync: true }),
  }) as unknown as LateAspect;
}

class TimeLimit {
  readonly #ms: number;
  /** The methods that have returned a plain value. */
  readonly #syncMethods = new WeakSet<MethodInfo>();
  /** A builder or an Observable holds the signal that it was made with, so its run uses that one. */
  readonly #deferred = new WeakMap<Call, LinkedSignal>();

  constructor(ms: number) {
    this.#ms = ms;
  }

  attempt(call: Call, run: Run): unknown {
    const signals = signalsOf(call.args);
    if (run.isAsync) throwIfAborted(signals);
    const isLeftAlone = !run.isAsync && this.#syncMethods.has(call.method);
    const linked = isLeftAlone ? undefined : this.#link(call);

    const dropped = () => linked && this.#deferred.set(call, linked);
    let answer: unknown;
    try {
      answer = run.attempt({ dropped }, linked?.args);
    } catch (error) {
      linked?.unlink();
      throw error;
    }
    if (run.isAsync)
      return this.#race(answer as Promise<unknown>, call, linked ?? this.#link(call));
    // The link stays: the method may keep its signal, as `on('data', listener, { signal })` does.
    this.#syncMethods.add(call.method);
    return answer;
  }

  #link(call: Call): LinkedSignal {
    const linked = this.#deferred.get(call) ?? new LinkedSignal(call, signalsOf(call.args));
    this.#deferred.delete(call);
    return linked;
  }

  async #race(answer: Promise<unknown>, call: Call, linked: LinkedSignal): Promise<unknown> {
    const timer = setTimeout(() => linked.abort(new TimeoutError(call.method, this.#ms)), this.#ms);
    try {
      return await new Promise((resolve, reject) => {
        linked.onAbort = reject;
        answer.then(resolve, reject);
        throwIfAborted(signalsOf(call.args));
      });
    } finally {
      clearTimeout(timer);
      linked.unlink();
    }
  }
}
