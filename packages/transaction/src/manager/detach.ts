import { withSignal } from '@heddle/core';
import { whenDone } from '@heddle/core/authoring';
import { invalidArgument } from '../errors.js';
import type { ContextSlot } from './context.js';

/** A lazy query is started here, since nobody may ever await background work. */
export function detach<Native, Result>(slot: ContextSlot<Native>, work: () => Result): Result {
  if (typeof work !== 'function') throw invalidArgument('tx.detach()', 'a function', work);
  const start = () => {
    const result = work();
    // Its work has begun, and it may have members that the caller needs.
    return result instanceof Promise ? result : (whenDone(result, (value) => value) as Result);
  };
  return slot.run({}, () => withSignal(undefined, start));
}
