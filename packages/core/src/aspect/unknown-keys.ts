// An unknown key in an aspect is usually misspelt advice, which would never run. But advice keeps
// its `this`, so an aspect that uses `this` may also hold state and helpers under keys of its own.
import { describeValue } from '../errors/describe-value.js';
import { closestWord, didYouMean } from '../errors/spelling.js';
import { ancestry } from '../method/members.js';
import { tokensOf } from '../method/source-tokens.js';
import { invalidAspect } from './read-advice.js';

/** Fails for an unknown key. In an aspect that may hold state, fails only for a near miss. */
export function refuseUnknownKeys(subject: string, source: object, known: readonly string[]): void {
  const owners = ancestry(source);
  const unknown = owners
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((key) => !known.includes(key) && key !== 'constructor')
    .filter((key) => typeof source !== 'function' || key !== 'length');
  if (unknown.length === 0) return;

  const refusal = (key: string) =>
    invalidAspect(
      subject,
      `unknown key ${describeValue(key)}.${didYouMean(intendedKey(key, known) ?? key, known)} ` +
        `The keys are: ${known.join(', ')}.`,
    );
  const nearMiss = unknown.find((key) => isNearMiss(source, key, known));
  if (nearMiss !== undefined) throw refusal(nearMiss);

  const functions = known.map((key) => Reflect.get(source, key)).filter(isFunction);
  const isInstance = owners.length > 1;
  if (isInstance || functions.some((fn) => tokensOf(fn).includes('this'))) return;
  throw refusal(unknown[0] as string);
}

function isFunction(value: unknown): value is object {
  return typeof value === 'function';
}

/** Also finds `afterReturning` for `afterReturn`, which is too far off for `closestWord`. */
function intendedKey(key: string, known: readonly string[]): string | undefined {
  const isShortFor = (each: string) => key.length > 'after'.length && each.startsWith(key);
  return closestWord(key, known) ?? known.find(isShortFor);
}

function isNearMiss(source: object, key: string, known: readonly string[]): boolean {
  const meant = intendedKey(key, known);
  if (meant === undefined || Reflect.get(source, meant) !== undefined) return false;
  // A list called `orders` or `afters` is state. A number or a function is not.
  const type = typeof Reflect.get(source, key);
  if (meant === 'pointcut') return true;
  if (meant === 'order') return type === 'number' && !key.endsWith('s');
  if (meant === 'transaction') return type === 'string' && !key.startsWith(meant);
  return type === 'function' || type === 'boolean';
}
