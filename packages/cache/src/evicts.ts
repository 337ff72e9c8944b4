import {
  type AnySignature,
  type Aspect,
  type AspectOptions,
  type AspectSpec,
  type Call,
  checkOptions,
  control,
  defineAspect,
  HeddleError,
  type UnknownSignature,
} from '@heddle/core';
import { booleanRule, describeValue, functionRule } from '@heddle/core/authoring';
import { cacheOf } from './cached.js';
import { Eviction } from './eviction.js';
import type { KeyFunction } from './key.js';
import { ALL } from './store.js';

/** The options of {@link evicts}. */
export interface EvictsOptions<F extends AnySignature = UnknownSignature> extends AspectOptions {
  /**
   * Returns what the cache's `key` does. If the cache has none, returns the one argument of the
   * cached call. Default: the cache's `key`. If neither has one, every entry is evicted.
   */
  readonly key?: ((call: Call<F>) => unknown) | undefined;
  /** Evicts every entry of the cache. Default: `false`. */
  readonly all?: boolean | undefined;
}

/**
 * Removes entries from a cache when a call ends, even if it fails: it may have written something
 * first. In a transaction, it does so after the commit too. It reaches every method, instance and
 * caller of `cache`, which is what `cached` returned.
 */
export function evicts<F extends AnySignature = UnknownSignature>(
  cache: AspectSpec<AnySignature>,
  options: EvictsOptions<F> = {},
): Aspect<F> {
  const state = cacheOf(cache);
  if (!state) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `evicts(): "cache" must be what cached() returned, but got ${describeValue(cache)}. ` +
        'Keep that aspect in a constant, and pass it here.',
    );
  }
  checkOptions('evicts()', options, {
    key: functionRule,
    all: booleanRule,
    pointcut: true,
    order: true,
  });
  const { key, all, pointcut, order } = options;
  if (key && all) {
    throw new HeddleError('HEDDLE_INVALID_OPTION', 'evicts(): give "key" or "all", but not both.');
  }

  const taker = {};
  const around = control((call, run) => {
    // Before the method, which may change its arguments. A call with no key must not write.
    const evicted = all ? ALL : state.toEvict(call, key as KeyFunction | undefined);
    const own = new Eviction(state, evicted, call, taker);
    // An heir has keys of its own, which this call cannot work out.
    const ofHeirs = [...state.heirs].map((heir) => new Eviction(heir, ALL, call, heir));
    return Eviction.attempt([own, ...ofHeirs], run);
  });
  const needsAsync = state.settings.isShared;
  return defineAspect({
    name: 'evicts',
    pointcut,
    order,
    answers: false,
    transaction: 'anywhere',
    needsAsync,
    around,
  }) as Aspect<F>;
}
