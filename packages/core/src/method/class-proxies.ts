// A guard's class decorator puts a Proxy in the class's place, to see each `new`. To the rest of core
// the two are one class.
import { sharedWeakMap } from './tables.js';

const classes = sharedWeakMap<object, object>('proxied-classes');
const proxies = sharedWeakMap<object, object>('class-proxies');

export function linkProxy(proxy: object, type: object): void {
  classes.set(proxy, type);
  proxies.set(type, proxy);
}

/** The class behind such a Proxy. Any other value stands for itself. */
export function unproxied<Value>(value: Value): Value {
  return typeof value === 'function' ? ((classes.get(value) as Value) ?? value) : value;
}

export function proxyOfClass(type: object): object | undefined {
  return typeof type === 'function' ? proxies.get(type) : undefined;
}
