// A Proxy may not lie about a frozen property of its target, and a wrapper is such a lie. So the
// Proxy is made over an empty stand-in. What the language insists on comparing is copied onto the
// stand-in, as the proxy shows it, just before the comparison.
import type { Key } from '../../method/members.js';
import { weavingOf } from './weaving.js';

class StandIn {
  /** `console.log` goes past a Proxy's traps to the stand-in, which sends it on to the target. */
  [Symbol.for('nodejs.util.inspect.custom')](): object {
    return weavingOf(this)?.target ?? this;
  }
}

export function createStandIn(target: object): object {
  return Array.isArray(target) ? Object.setPrototypeOf([], StandIn.prototype) : new StandIn();
}

/** Brings one property of the stand-in up to date, if an invariant depends on it. */
export function reconcile(standIn: object, key: Key, shown: PropertyDescriptor | undefined): void {
  if (!shown) Reflect.deleteProperty(standIn, key);
  else if (!shown.configurable || !Object.isExtensible(standIn)) {
    Reflect.defineProperty(standIn, key, shown);
  }
}

/** Makes the stand-in a full copy that cannot be extended, once the target cannot. */
export function lock(standIn: object, proxy: object): void {
  if (!Object.isExtensible(standIn)) return;
  Object.setPrototypeOf(standIn, Object.getPrototypeOf(proxy));
  Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(proxy));
  Object.preventExtensions(standIn);
}
