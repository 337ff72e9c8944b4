import { propertyAt } from '../errors/property-at.js';

export type AbortListener = (reason: unknown) => void;

/** A `Lifetime`, as its listeners see it. */
interface OwnSource {
  readonly aborted: boolean;
  readonly reason: unknown;
  onAbort(listener: AbortListener): () => void;
}

/** Something that can abort a call. */
export type AbortSource = AbortSignal | OwnSource;

export const NO_SOURCES: readonly never[] = [];

/** The argument itself if it is a signal, or else its `signal` property. */
export function signalIn(arg: unknown): AbortSignal | undefined {
  if (typeof arg !== 'object' || arg === null) return undefined;
  try {
    if (arg instanceof AbortSignal) return arg;
    const { signal } = arg as { readonly signal?: unknown };
    return signal instanceof AbortSignal ? signal : undefined;
  } catch {
    // A strict Proxy or a getter may throw, and the method would never have asked.
    return undefined;
  }
}

/** The two given sources, if they are there, and the signals among a call's arguments. */
export function gatherSources(
  args: readonly unknown[],
  signal: AbortSignal | undefined,
  outer: OwnSource | undefined,
): readonly AbortSource[] {
  let sources: readonly AbortSource[] = outer === undefined ? NO_SOURCES : [outer];
  if (signal !== undefined) sources = [...sources, signal];
  for (const arg of args) {
    const found = signalIn(arg);
    if (found !== undefined) sources = [...sources, found];
  }
  return sources;
}

/** Whether a reason says that time ran out, and not that the caller lost interest. */
export function isTimeout(reason: unknown): boolean {
  return propertyAt(reason, 'name') === 'TimeoutError';
}

/** All who wait on a signal share one event listener: Node warns of a leak at eleven. */
const waiting = new WeakMap<AbortSignal, Set<AbortListener>>();

/** Tells the listener once, when the first source aborts. Returns the way to stop listening. */
export function listenTo(sources: readonly AbortSource[], listener: AbortListener): () => void {
  const once = (reason: unknown) => {
    stop();
    listener(reason);
  };
  const stops = sources.map((source) =>
    'onAbort' in source ? source.onAbort(once) : listenToSignal(source, once),
  );
  const stop = () => {
    for (const each of stops) each();
  };
  return stop;
}

function listenToSignal(signal: AbortSignal, listener: AbortListener): () => void {
  const listeners = waiting.get(signal) ?? new Set();
  if (listeners.size === 0) {
    waiting.set(signal, listeners);
    signal.addEventListener('abort', dispatch);
  }
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) {
      signal.removeEventListener('abort', dispatch);
    }
  };
}

function dispatch(this: AbortSignal): void {
  for (const listener of waiting.get(this) ?? []) listener(this.reason);
}
