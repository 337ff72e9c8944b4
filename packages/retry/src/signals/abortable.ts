import { type Signals, throwIfAborted } from './call-signals.js';
import { onAbort } from './on-abort.js';

/** Settles as the promise does, unless a signal aborts first. A late outcome is dropped. */
export function unlessAborted<Value>(promise: Promise<Value>, signals: Signals): Promise<Value> {
  return signals.length === 0 ? promise : race(promise, signals);
}

function race<Value>(promise: Promise<Value>, signals: Signals): Promise<Value> {
  return new Promise((resolve, reject) => {
    let stop: (() => void) | undefined;
    const fail = (error: unknown) => {
      stop?.();
      reject(error);
    };
    promise.then((value) => {
      stop?.();
      resolve(value);
    }, fail);
    throwIfAborted(signals);
    stop = onAbort(signals, fail);
  });
}

/** Waits on a timer even for 0 ms, so that a run of failures cannot starve the event loop. */
export function sleep(ms: number, signals: Signals): Promise<void> {
  let timer: NodeJS.Timeout;
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  return unlessAborted(elapsed, signals).finally(() => clearTimeout(timer));
}
