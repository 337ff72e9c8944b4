// When one aspect takes the place of another.
import type { Callable } from '../method/members.js';
import type { Call } from './aspect-spec.js';
import type { Definition } from './definition.js';
import type { Layer } from './layer.js';
import type { BoundAdvice } from './read-advice.js';

/** A method's aspect is more specific than its class's, and both are more so than a weaver's. */
export function isMoreSpecific({ level }: Layer, other: Layer): boolean {
  if (other.level === 'weaver') return level === 'method' || level === 'class';
  return level === 'method' && other.level === 'class';
}

/** Returns `undefined` if one of the rivals replaces the layer, and otherwise what is left of it. */
export function yieldTo(layer: Layer, rivals: readonly Layer[]): Layer | undefined {
  const { name, overrideKey: own } = layer.aspect;
  let yieldsTo = layer.yieldsTo;
  for (const { aspect } of rivals) {
    if (!aspect.overrides || aspect.name !== name) continue;
    const theirs = aspect.overrideKey;
    if (own === theirs || own === undefined || theirs === undefined) return undefined;
    const isAskedPerCall = typeof own === 'function' || typeof theirs === 'function';
    if (isAskedPerCall) yieldsTo = [...(yieldsTo ?? []), aspect];
  }
  return yieldsTo === layer.yieldsTo ? layer : { ...layer, yieldsTo };
}

/** Makes advice do nothing in the calls where a rival turns out to have the same key. */
export function unlessReplaced(advice: BoundAdvice, { aspect, yieldsTo = [] }: Layer): BoundAdvice {
  const isReplaced = ({ target }: Call) =>
    yieldsTo.some((rival) => keyOf(rival, target) === keyOf(aspect, target));
  const skippable =
    (kind: string, fn: Callable): Callable =>
    (...args) => {
      if (!isReplaced(args[0] as Call)) return fn(...args);
      return kind === 'around' ? (args[1] as Callable)() : undefined;
    };
  return Object.fromEntries(
    Object.entries(advice).map(([kind, fn]) => [kind, fn && skippable(kind, fn)]),
  );
}

function keyOf({ overrideKey }: Definition, target: unknown): unknown {
  return typeof overrideKey === 'function' ? overrideKey(target) : overrideKey;
}
