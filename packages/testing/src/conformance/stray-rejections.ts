import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';

/** How long work that an aspect left behind gets to fail. */
const LINGER_MS = 25;

type Emit = (this: unknown, event: unknown, ...args: unknown[]) => boolean;

/** Takes the reason of a rejection that nobody handled. */
type Listener = (reason: unknown) => void;

// Node reports a rejection in the async context that made the promise, which tells whose it is.
const listeners = new AsyncLocalStorage<Listener>();
let watchers = 0;
let stopIntercepting = () => {};

/** Runs `work`, whose unhandled rejections, now and shortly after, go to `listener` alone. */
export async function catchingStrays(listener: Listener, work: () => Promise<void>): Promise<void> {
  if (watchers++ === 0) stopIntercepting = intercept();
  try {
    await listeners.run(listener, work);
  } finally {
    await sleep(LINGER_MS);
    await nextTurn();
    if (--watchers === 0) {
      stopIntercepting();
      listeners.disable();
    }
  }
}

/**
 * A listener would not do: the test runner's own would fire as well, and fail the run. Wrapping
 * `emit` also leaves the rejections of other code to take their usual course.
 */
function intercept(): () => void {
  // Jest gives a test a copy of `process`, on which Node emits nothing.
  const host: { emit: Emit } = runInThisContext('process');
  const { emit } = host;
  const wasOwn = Object.hasOwn(host, 'emit');
  const interceptor: Emit = function (event, ...args) {
    const listener = event === 'unhandledRejection' && listeners.getStore();
    if (!listener) return emit.call(this, event, ...args);
    listener(args[0]);
    return true;
  };
  host.emit = interceptor;
  return () => {
    // If somebody has wrapped it since, it stays, and passes everything on.
    if (host.emit !== interceptor) return;
    if (wasOwn) host.emit = emit;
    else Reflect.deleteProperty(host, 'emit');
  };
}
