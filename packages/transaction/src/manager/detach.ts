import { withSignal } from '@heddle/core';
import { invalidArgument } from '../errors.js';
import { startLazy } from '../waiting/start-lazy.js';
import type { ContextSlot } from './context.js';

/** A lazy query is started here, since nobody may ever await background work. */
export function detach<Native, Result>(slot: ContextSlot<Native>, work: () => Result): Result {
  if (typeof work !== 'function') throw invalidArgument('tx.detach()', 'a function', work);
  const start = () => startLazy(work());
  return slot.run({}, () => withSignal(undefined, start));
}
