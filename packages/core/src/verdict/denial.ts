import { isThenable, whenSettled } from '../context/promises.js';
import { markThrown } from './marks.js';

/** Runs an access rule. Whatever it throws or rejects with counts as a denial, a redirect too. */
export function asDenial<Result>(decide: () => Result): Result {
  try {
    return denyingLater(decide());
  } catch (error) {
    return deny(error);
  }
}

/** The same for what a rule has returned. */
export function denyingLater<Result>(decision: Result): Result {
  return isThenable(decision) ? (whenSettled(decision, undefined, deny) as Result) : decision;
}

export function deny(thrown: unknown): never {
  throw markThrown(thrown, 'denied');
}
