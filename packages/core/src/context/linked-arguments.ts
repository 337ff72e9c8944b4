import { isPlainObject } from '../method/members.js';
import { signalIn } from './abort-sources.js';
import type { Lifetime } from './lifetime.js';

/**
 * The arguments with the lifetime's signal in place of each one that they are or hold. Returns
 * `undefined` if they have none.
 */
export function linkedArguments(
  args: readonly unknown[],
  lifetime: Lifetime,
): readonly unknown[] | undefined {
  if (!args.some(signalIn)) return undefined;
  return args.map((arg) => (signalIn(arg) ? linked(arg as object, lifetime.signal) : arg));
}

function linked(holder: object, signal: AbortSignal): object {
  if (holder instanceof AbortSignal) return signal;
  const isPlain = isPlainObject(holder);
  // A `Request` has its signal in a getter, and the platform takes no stand-in for such objects.
  if (!isPlain && !Object.hasOwn(holder, 'signal')) return holder;
  const copy: object = Object.setPrototypeOf({ ...holder, signal }, Object.getPrototypeOf(holder));
  return isPlain ? copy : viewOf(holder, copy, signal);
}

/** A copy of an instance lacks its `#private` state, so methods and accessors use the original. */
function viewOf(instance: object, copy: object, signal: AbortSignal): object {
  return new Proxy(copy, {
    get(_, key) {
      if (key === 'signal') return signal;
      const value: unknown = Reflect.get(instance, key);
      const isMethod =
        typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(instance, key);
      return isMethod ? value.bind(instance) : value;
    },
    set: (_, key, value) => Reflect.set(instance, key, value),
  });
}
