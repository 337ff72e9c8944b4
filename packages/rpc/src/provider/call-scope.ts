import { type AsyncLocalStorage, AsyncResource } from 'node:async_hooks';

/** Where every copy of `@heddle/auth` keeps the principal. */
const IDENTITIES = Symbol.for('heddle.v1.auth.identity');
const shared: typeof globalThis & { [IDENTITIES]?: AsyncLocalStorage<unknown> } = globalThis;

// Node offers no empty context, and the one in which this module loads comes closest. It may be a
// request's, if the module is imported lazily; that request's principal must not stay.
const createRoot = () => new AsyncResource('HeddleRpc');
const root = shared[IDENTITIES]?.run(undefined, createRoot) ?? createRoot();

/**
 * Makes an async context for one call. A message arrives in the context in which its port or socket
 * was opened, and so might inherit some request's principal, transaction and span.
 */
export function createCallScope(): AsyncResource {
  return root.runInAsyncScope(() => new AsyncResource('HeddleRpcCall'));
}
