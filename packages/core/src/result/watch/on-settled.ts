import type { AnySignature, Call, UnknownSignature } from '../../aspect/aspect-spec.js';
import { type AnyAround, type Around, tailored } from '../../aspect/tailored.js';
import { isThenable } from '../../context/promises.js';
import { isAsyncFunction, isObject } from '../../method/members.js';
import { adapterOf } from '../adapters.js';
import { kindOfResult } from '../kind-of.js';
import { throughThen } from '../through-then.js';
import { tellReturned, tellThrew, type Watch, watchOwnPromise } from './watch.js';

export type Begin = (call: Call) => Watch | undefined;

/**
 * Makes `around` advice that reports how each call ends, whatever the method returns. It starts
 * nothing, reads nothing and changes no outcome.
 *
 * @param begin Runs before the method, and again for each further subscription to an Observable.
 * It returns what to tell, or `undefined` to leave the call alone.
 */
export function onSettled<F extends AnySignature = UnknownSignature>(
  begin: (call: Call<F>) => Watch | undefined,
): AnyAround {
  return tailored({
    begin,
    fit: ({ method }) => throughThen(method, asAround(begin as Begin)),
  });
}

/** A chain runs a watch as a step of its own, which saves a frame. This is the same as an `around`. */
function asAround(begin: Begin): Around {
  return (call, proceed) => {
    const watch = begin(call);
    if (!watch) return proceed();
    let result: unknown;
    try {
      result = watch.within ? watch.within(() => proceed()) : proceed();
    } catch (error) {
      tellThrew(watch, call.method, error);
      throw error;
    }
    return watchResult(result, watch, call, begin);
  };
}

/** Reports the end of what the method has returned, and gives what the caller is to get. */
export function watchResult(result: unknown, watch: Watch, call: Call, begin: Begin): unknown {
  const { method } = call;
  if (!isObject(result)) {
    tellReturned(watch, method, result, false);
    return result;
  }
  if (isAsyncFunction(method.original) && isThenable(result)) {
    return watchOwnPromise(result as Promise<unknown>, watch, method);
  }
  const again = () => begin(call);
  return adapterOf(kindOfResult(call, result)).watch(result, { watch, method, again });
}
