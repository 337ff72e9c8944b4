import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { type Callable, isBound } from '../method/members.js';
import { tailorOf } from './tailored.js';

export const ADVICE_KINDS = [
  'around',
  'before',
  'afterReturning',
  'afterThrowing',
  'after',
] as const;

/** Advice whose functions need no receiver. */
export type BoundAdvice = { readonly [Kind in (typeof ADVICE_KINDS)[number]]?: Callable };

export function invalidAspect(subject: string, problem: string): HeddleError {
  return new HeddleError('HEDDLE_INVALID_ASPECT', `${subject}: ${problem}`);
}

/** The functions that `source` has under these keys, bound to it. */
export function bindFunctions<Name extends string>(
  subject: string,
  source: object,
  keys: readonly Name[],
): { [Each in Name]?: Callable } {
  const bound: { [Each in Name]?: Callable } = {};
  for (const key of keys) {
    const value: unknown = Reflect.get(source, key);
    if (typeof value === 'function') {
      // Tailored advice is known by its identity, and a copy of an aspect by its functions.
      bound[key] = tailorOf(value) || isBound(value) ? (value as Callable) : value.bind(source);
    } else if (value !== undefined) {
      throw invalidAspect(subject, `"${key}" must be a function, but got ${describeValue(value)}.`);
    }
  }
  return bound;
}
