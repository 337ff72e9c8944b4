import { same, whenSettled } from '../../context/promises.js';
import { replayOf } from '../stand-ins/stand-in.js';
import { Ending, tellReturned, tellThrew, watchOwnPromise } from '../watch/watch.js';
import type { Adapter, Watched } from './adapter.js';

/** A native promise with no members. */
export const PROMISE: Adapter<Promise<unknown>> = {
  unshareable: () => undefined,

  watch(promise, watched) {
    const { watch, method } = watched;
    // The method of a dynamic proxy has no body that could have handled the promise.
    const isOwn = method.isAsync && !method.original;
    return isOwn ? watchOwnPromise(promise, watch, method) : listen(promise, watched);
  },

  check: (promise, { pass }) => whenSettled(promise, (value) => pass(value, true)),
  bind: same,
};

/** A promise of Bluebird or zone.js. */
export const LIBRARY_PROMISE: Adapter<Promise<unknown>> = {
  ...PROMISE,
  watch: listen,
  check: (promise, inspection) =>
    (promise.constructor as PromiseConstructor).resolve(PROMISE.check(promise, inspection, true)),
};

/** A promise with members, such as ky's `json()`. They could give values past a check, and are lost. */
export const RICH_PROMISE: Adapter<Promise<unknown>> = {
  ...PROMISE,
  unshareable: () => 'a promise with members',
  watch: (promise, watched) => watchStandIn(promise, watched) ?? listen(promise, watched),
};

/**
 * The method may have handled this promise, or the caller may handle it through `json()`. A new
 * promise would then reject with no handler, and end the process. So the caller gets this one.
 */
function listen(promise: Promise<unknown>, { watch, method }: Watched): unknown {
  whenSettled(
    promise,
    (value) => tellReturned(watch, method, value, true),
    (error) => tellThrew(watch, method, error),
  );
  return promise;
}

/** Watches each run of a stand-in. Returns `undefined` for any other thenable. */
export function watchStandIn(thenable: object, { watch, method }: Watched): object | undefined {
  const replay = replayOf(thenable);
  if (!replay) return undefined;
  const { returned, threw, within } = new Ending(watch, method);
  replay.addFilter((run) => watchOwnPromise(within(run), { returned, threw }, method));
  return thenable;
}
