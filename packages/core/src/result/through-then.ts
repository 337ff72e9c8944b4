import type { Around } from '../aspect/tailored.js';
import { ignore, isThenable, promiseOf, rethrow, withResolvers } from '../context/promises.js';
import type { MethodInfo } from '../method/method-info.js';

export function isPromiseMethod(key: PropertyKey): key is 'then' | 'catch' | 'finally' {
  return key === 'then' || key === 'catch' || key === 'finally';
}

/**
 * Adapts advice to a target that is itself a builder, as in `weave(db('orders'), retry())`. There
 * the query runs in `then`, which hands a failure to the caller's handler and does not fail itself.
 * So the advice gets the run alone, and the caller's handlers are attached outside it.
 */
export function throughThen({ key }: MethodInfo, around: Around): Around {
  if (!isPromiseMethod(key)) return around;
  return (call, proceed) => {
    if (!isThenable(call.target)) return around(call, proceed);
    const run = () => {
      if (key !== 'then') return proceed([key === 'catch' ? rethrow : ignore]);
      const { promise, resolve, reject } = withResolvers();
      proceed([resolve, reject]);
      return promise;
    };
    const outcome = promiseOf(() => around(call, run));
    return Reflect.apply(outcome[key], outcome, call.args);
  };
}
