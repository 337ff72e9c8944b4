import { same, whenDone } from '../../context/promises.js';
import { propertyAt } from '../../errors/property-at.js';
import { isObject } from '../../method/members.js';
import { interopKey } from '../observables.js';
import { tellReturned } from '../watch/watch.js';
import type { Adapter, Checker } from './adapter.js';

/** A result that is over already. */
export const VALUE: Adapter<unknown> = {
  unshareable(value) {
    if (propertyAt(value, Symbol.toStringTag) === 'Response') return 'a Response';
    const isIterable = has(value, Symbol.iterator) || has(value, Symbol.asyncIterator);
    return isIterable && has(value, 'next') ? 'an iterator' : undefined;
  },

  watch(value, { watch, method }) {
    tellReturned(watch, method, value, false);
    return value;
  },

  check(value, inspection, canWait) {
    refuseHidden(value, inspection);
    return whenDone(inspection.check(value, canWait), () => value);
  },

  bind: same,
};

/** Refuses an object that would give further values later. */
export function refuseHidden(value: unknown, checker: Checker): void {
  if (has(value, 'subscribe') && (has(value, interopKey()) || has(value, 'pipe'))) {
    checker.refuse('an Observable that cannot be followed');
  }
  if (has(value, Symbol.asyncIterator)) checker.refuse('an async iterable');
  if (has(value, 'next') && has(value, Symbol.iterator)) checker.refuse('an iterator');
}

function has(value: unknown, key: PropertyKey): boolean {
  return isObject(value) && typeof propertyAt(value, key) === 'function';
}
