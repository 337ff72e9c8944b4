import { isThenable, whenSettled } from '@heddle/core/authoring';
import { overlay } from '../drivers/overlay.js';

/** Starts a lazy query now, and returns its promise. Any other value is returned as it is. */
export function startLazy<Value>(value: Value): Value {
  if (!isThenable(value)) return value;
  const isPromise = value instanceof Promise;
  // With no `then` of its own, a subclass has nothing to put off.
  if (isPromise && value.then === Promise.prototype.then) return value;
  const started = whenSettled(value, undefined, undefined);
  if (!isPromise) return started as Value;
  // It may have members that the caller needs, such as `cancel`.
  const members = ['then', 'catch', 'finally'] as const;
  return overlay(
    value,
    Object.fromEntries(members.map((name) => [name, started[name].bind(started)])),
  );
}
