import type { MethodInfo } from '../method/method-info.js';

/** Takes every method call on a proxy. */
export interface InvocationHandler<Proxied = object> {
  /** What it returns or throws is the outcome of the call. */
  invoke(proxy: Proxied, method: MethodInfo, args: readonly unknown[]): unknown;
}

/** A dynamic proxy keeps its handler under this key. A handler is public, so all versions share it. */
export const HANDLER = Symbol.for('heddle.v1.handler');
