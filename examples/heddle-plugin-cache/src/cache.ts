import {
  type Advice,
  type Aspect,
  type AspectOptions,
  type Call,
  checkOptions,
  defineAspect,
  HeddleError,
  type MethodInfo,
} from '@heddle/core';
import { LRUCache } from 'lru-cache';
import { keyOf, labelOf } from './key.js';

/** lru-cache sets aside room for every entry at the start. */
const MAX_ENTRIES = 1_000_000;

export interface CacheOptions extends AspectOptions {
  /** How long a result is kept, from when it arrives. Default: 60000. */
  readonly ttlMs?: number | undefined;
  /** Results kept for each method, over all instances. The longest unused goes. Default: 1000. */
  readonly max?: number | undefined;
  /** The plain data that the result depends on, besides the instance. Default: the arguments. */
  readonly key?: ((call: Call) => unknown) | undefined;
}

/** Remembers results by instance and arguments. Equal calls under way share one run of the body. */
export function cache(options: CacheOptions = {}): Aspect {
  checkOptions('cache()', options, {
    ttlMs: wholeNumberUpTo(Number.MAX_SAFE_INTEGER),
    max: wholeNumberUpTo(MAX_ENTRIES),
    key: { expected: 'a function', accepts: (it) => typeof it === 'function' },
    pointcut: true,
    order: true,
  });
  const { ttlMs = 60_000, max = 1000, key = (call) => call.args, pointcut, order } = options;
  return defineAspect({
    name: 'cache',
    pointcut,
    order,
    overrides: true,
    // A query builder that was kept as it is would run its query again for every caller.
    awaitThenables: true,
    perMethod(method) {
      refuseGenerator(method);
      return caching(new LRUCache({ max, ttl: ttlMs, ttlResolution: 0 }), key);
    },
  });
}

/** The advice for one method. Results are boxed, since lru-cache cannot hold `undefined`. */
function caching(
  kept: LRUCache<string, { result: unknown }>,
  key: (call: Call) => unknown,
): Advice {
  // Apart from `kept`, so that neither age nor the size bound ends the sharing of a slow call.
  const underWay = new Map<string, Promise<unknown>>();
  return {
    around(call, proceed) {
      const id = keyOf(call, key(call));
      const hit = kept.get(id);
      if (hit) return hit.result;
      if (underWay.has(id)) return underWay.get(id);

      const result = proceed();
      if (!(result instanceof Promise)) {
        kept.set(id, { result });
        return result;
      }
      // The caller gets the last promise of the chain. Any other could reject with nobody watching.
      const shared: Promise<unknown> = result.then(
        (value) => {
          underWay.delete(id);
          kept.set(id, { result: shared });
          return value;
        },
        (error) => {
          underWay.delete(id);
          throw error;
        },
      );
      underWay.set(id, shared);
      return shared;
    },
  };
}

function refuseGenerator(method: MethodInfo): void {
  if (!Object.prototype.toString.call(method.original).endsWith('GeneratorFunction]')) return;
  throw new HeddleError(
    'CACHE_UNCACHEABLE_METHOD',
    `cache(): ${labelOf(method)} is a generator, whose result can be read only once. ` +
      'Leave it out of the pointcut.',
  );
}

function wholeNumberUpTo(most: number) {
  return {
    expected: `a whole number from 1 to ${most}`,
    accepts: (it: unknown) => Number.isInteger(it) && Number(it) >= 1 && Number(it) <= most,
  };
}
