type Watcher = () => void;

// Node warns of a leak at the eleventh listener, and one signal often serves a batch of calls.
const watchersBySignal = new WeakMap<AbortSignal, Set<Watcher>>();

/** Like `addEventListener('abort')`, but all the watchers of a signal share one listener. */
export function watch(signal: AbortSignal, watcher: Watcher): void {
  const watchers = watchersBySignal.get(signal) ?? new Set();
  if (watchers.size === 0) {
    watchersBySignal.set(signal, watchers);
    signal.addEventListener('abort', tellWatchers);
  }
  watchers.add(watcher);
}

export function unwatch(signal: AbortSignal, watcher: Watcher): void {
  const watchers = watchersBySignal.get(signal);
  if (watchers?.delete(watcher) && watchers.size === 0) {
    signal.removeEventListener('abort', tellWatchers);
  }
}

function tellWatchers(this: AbortSignal): void {
  for (const watcher of watchersBySignal.get(this) ?? []) watcher();
}
