import type { Callable, Class } from '../method/members.js';
import { isNative, sourceOf, tokensOf } from '../method/source-tokens.js';
import { getOrCreate } from '../method/tables.js';

const verdicts = new WeakMap<Callable, boolean>();

/**
 * Whether a function must be run with `new`. Any other is simply called on the new object, so that
 * advice sees that object as its target.
 */
export function needsConstruct(fn: Callable): boolean {
  return getOrCreate(verdicts, fn, () => isConstructor(fn) && (isNative(fn) || readsNewTarget(fn)));
}

export function readsNewTarget(fn: object): boolean {
  return (
    /new\s*\./.test(sourceOf(fn)) &&
    tokensOf(fn).some((token, at, tokens) => token === 'new' && tokens[at + 1] === '.')
  );
}

function isConstructor(fn: object): boolean {
  try {
    Reflect.construct(Object, [], fn as Class);
    return true;
  } catch {
    return false;
  }
}
