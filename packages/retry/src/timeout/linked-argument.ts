import { signalIn } from '../signals/call-signals.js';

/** The argument as the method should see it: with `signal` in place of the one it is or holds. */
export function linkedArgument(arg: unknown, signal: AbortSignal): unknown {
  const found = signalIn(arg);
  if (found === undefined) return arg;
  if (found === arg) return signal;

  const holder = arg as object;
  const prototype: object | null = Object.getPrototypeOf(holder);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  // A `Request` has its signal in a getter, and the platform takes no stand-in for such objects.
  if (!isPlain && !Object.hasOwn(holder, 'signal')) return holder;
  const copy: object = Object.setPrototypeOf({ ...holder, signal }, prototype);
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
