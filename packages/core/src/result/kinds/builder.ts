import { BoundBuilder } from '../stand-ins/bound-builder.js';
import { SealedBuilder } from '../stand-ins/sealed-builder.js';
import { Ending } from '../watch/watch.js';
import { watchThenable } from '../watch/watch-thenable.js';
import type { Adapter } from './adapter.js';
import { PROMISE, watchStandIn } from './promise.js';

/** A thenable whose work begins when `then` is called. */
export const BUILDER: Adapter<Promise<unknown>> = {
  unshareable: () => 'a query builder',

  watch(builder, watched) {
    if (watchStandIn(builder, watched)) return builder;
    watchThenable(builder, new Ending(watched.watch, watched.method));
    return builder;
  },

  // Once a promise has resolved to a builder, that has run, and there is no more building.
  check: (builder, inspection, canWait) =>
    canWait
      ? PROMISE.check(builder, inspection, true)
      : new SealedBuilder(builder, inspection).standIn(0),

  bind: (builder) => new BoundBuilder('builder', builder).standIn(0),
};

/** Its own `then` has an effect: openai's reads the response body, and postgres.js's starts a query. */
export const PROMISE_SUBCLASS: Adapter<Promise<unknown>> = {
  unshareable: () => 'a subclass of Promise',
  watch: BUILDER.watch,
  check: PROMISE.check,
  bind: (promise) => new BoundBuilder('promise subclass', promise).standIn(0),
};
