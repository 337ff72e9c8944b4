// How plain after-advice follows a result. It waits for promises and generators, and takes every
// other kind for a value. `onSettled` follows them all.
import type { Call } from '../aspect/aspect-spec.js';
import {
  isNativePromise,
  isReplacedPromise,
  isThenable,
  reject,
  whenSettled,
} from '../context/promises.js';
import { propertyAt } from '../errors/property-at.js';
import type { Callable } from '../method/members.js';
import { watchAsyncGenerator, watchGenerator } from './generators.js';
import { kindOf } from './kind-of.js';
import { withMembers } from './promise-members.js';
import { replayOf } from './stand-ins/stand-in.js';

/** An aspect's `afterReturning` and `afterThrowing`, or its `after`. */
export interface AfterAdvice {
  readonly returned: Callable | undefined;
  readonly threw: Callable | undefined;
  readonly ended: Callable | undefined;
}

/** The after-advice of aspects that lie next to each other. They all share one `then`. */
export class AfterList {
  /**
   * @param items Innermost first.
   * @param isAsync An error from advice must arrive as a rejection.
   */
  constructor(
    readonly items: readonly AfterAdvice[],
    readonly isAsync: boolean,
  ) {}

  /** Runs the advice, from one item on, for a result that was just returned or thrown. */
  run(call: Call, from: number, hasFailed: boolean, result: unknown): unknown {
    const { items } = this;
    for (let at = from; at < items.length; at++) {
      const item = items[at] as AfterAdvice;
      try {
        if (hasFailed || !isTagged(result)) tell(item, call, hasFailed, result);
        else if (isAwaited(result)) {
          return this.#wait(call, at, result as Promise<unknown>);
        } else result = followTagged(item, call, result);
      } catch (error) {
        hasFailed = !this.isAsync;
        result = hasFailed ? error : reject(error);
      }
    }
    if (hasFailed) throw result;
    return result;
  }

  /** The same for the outcome of a promise. Here a promise from advice is awaited. */
  settle(call: Call, from: number, hasFailed: boolean, outcome: unknown): unknown {
    const { items } = this;
    for (let at = from; at < items.length; at++) {
      try {
        const pending = tell(items[at] as AfterAdvice, call, hasFailed, outcome);
        if (isThenable(pending)) return this.resume(pending, call, at + 1, hasFailed, outcome);
      } catch (error) {
        hasFailed = true;
        outcome = error;
      }
    }
    if (hasFailed) throw outcome;
    return outcome;
  }

  /** Goes on with `settle`, once what a piece of advice returned has resolved. */
  resume(pending: unknown, call: Call, from: number, hasFailed: boolean, outcome: unknown) {
    const goOn = () => this.settle(call, from, hasFailed, outcome);
    if (!isThenable(pending)) return goOn();
    return whenSettled(pending, goOn, (error) => this.settle(call, from, true, error));
  }

  #wait(call: Call, from: number, promise: Promise<unknown>): unknown {
    const derive = (pending: Promise<unknown>) =>
      whenSettled(
        pending,
        (value) => this.settle(call, from, false, value),
        (error) => this.settle(call, from, true, error),
      );
    if (isNativePromise(promise)) return withMembers(promise, derive(promise), call.method);
    const replay = replayOf(promise);
    if (!replay) return withMembers(promise, Promise.resolve(derive(promise)), call.method);
    replay.addFilter((run) => derive(run()));
    return promise;
  }
}

function tell(advice: AfterAdvice, call: Call, hasFailed: boolean, outcome: unknown): unknown {
  const { returned, threw, ended } = advice;
  return ended ? ended(call) : (hasFailed ? threw : returned)?.(call, outcome);
}

/** Promises and generators have a tag. Any result without one is a plain value. */
function isTagged(result: unknown): result is object {
  try {
    return (
      typeof result === 'object' &&
      (result as Partial<Promise<unknown>> | null)?.[Symbol.toStringTag] !== undefined
    );
  } catch {
    // A strict or revoked Proxy.
    return false;
  }
}

function isAwaited(result: object): boolean {
  if (typeof propertyAt(result, 'then') !== 'function') return false;
  return isNativePromise(result) || replayOf(result) !== undefined || isReplacedPromise(result);
}

function followTagged(advice: AfterAdvice, call: Call, result: object): unknown {
  const returned = (value: unknown) => tell(advice, call, false, value);
  const threw = (error: unknown) => tell(advice, call, true, error);
  const kind = kindOf(result);
  if (kind === 'generator') return watchGenerator(result, returned, threw);
  if (kind === 'async generator') return watchAsyncGenerator(result, returned, threw);
  returned(result);
  return result;
}
