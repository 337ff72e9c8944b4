import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { InvocationHandler } from '../install/invocation-handler.js';
import { HANDLER } from '../install/invocation-handler.js';
import { functionRunnerOf } from '../install/proxy/lone-function.js';
import { stateOf } from '../install/proxy/proxy-state.js';
import { type Callable, isObject } from '../method/members.js';
import { getOrCreate } from '../method/tables.js';

const handlers = new WeakMap<object, InvocationHandler>();

/** Whether a value came from `weave` or `createProxy`. */
export function isProxy(value: unknown): boolean {
  return (
    isObject(value) &&
    (Object.hasOwn(value, HANDLER) || Boolean(stateOf(value) ?? functionRunnerOf(value)))
  );
}

/** What `weave` was given, for what it returned. Any other value is its own target. */
export function targetOf<Value>(value: Value): Value {
  return (stateOf(value)?.given ?? functionRunnerOf(value)?.method.inner ?? value) as Value;
}

/** The handler of a proxy. For one from `weave`, `invoke` runs the method with its advice. */
export function getInvocationHandler<Proxied extends object>(
  proxy: Proxied,
): InvocationHandler<Proxied> {
  if (!isProxy(proxy)) {
    throw new HeddleError(
      'HEDDLE_INVALID_TARGET',
      'getInvocationHandler(): expected what weave() or createProxy() returned, but got ' +
        `${describeValue(proxy)}.`,
    );
  }
  if (targetOf(proxy) === proxy) return Reflect.get(proxy, HANDLER) as InvocationHandler<Proxied>;
  return getOrCreate(handlers, proxy, () => handlerFor(proxy));
}

function handlerFor(proxy: object): InvocationHandler {
  return {
    invoke(_proxy, { name, key = name, kind }, args) {
      if (typeof proxy === 'function' && (kind === 'function' || !stateOf(proxy)))
        return Reflect.apply(proxy as Callable, undefined, args);
      if (kind === 'getter') return Reflect.get(proxy, key);
      if (kind === 'setter') return void Reflect.set(proxy, key, args[0]);
      const method: unknown = Reflect.get(proxy, key);
      if (typeof method === 'function') return Reflect.apply(method, proxy, args);
      throw new HeddleError(
        'HEDDLE_METHOD_NOT_FOUND',
        `invoke(): the target has no method "${name}".`,
      );
    },
  };
}
