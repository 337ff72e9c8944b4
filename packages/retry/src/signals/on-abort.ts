import type { Signals } from './call-signals.js';

type Listener = (reason: unknown) => void;

/** All calls that wait on a signal share one event listener: Node warns of a leak at eleven. */
const waiting = new WeakMap<AbortSignal, Set<Listener>>();

/**
 * Tells the listener when a signal aborts, which must not have happened yet. Returns the function
 * that stops listening.
 */
export function onAbort(signals: Signals, listener: Listener): () => void {
  if (signals.length === 0) return nothing;
  for (const signal of signals) {
    const listeners = waiting.get(signal);
    if (listeners) {
      listeners.add(listener);
    } else {
      waiting.set(signal, new Set([listener]));
      signal.addEventListener('abort', dispatch);
    }
  }
  return () => {
    for (const signal of signals) {
      const listeners = waiting.get(signal);
      if (!listeners?.delete(listener) || listeners.size > 0) continue;
      waiting.delete(signal);
      signal.removeEventListener('abort', dispatch);
    }
  };
}

function nothing(): void {}

function dispatch(this: AbortSignal): void {
  for (const listener of waiting.get(this) ?? []) listener(this.reason);
}
