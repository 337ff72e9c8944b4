// The async context is one list of entries in one storage. Up to Node 22, each storage in use slows
// every promise in the process, so this one starts only when a slot is first filled.
import { globalValue } from '../method/tables.js';
import { builtIn, type Storage } from './node.js';

/** Runs a function in some async context, and gives its result. */
export type Within = <Result>(work: () => Result) => Result;

/** The value of one slot, and through `next` those of the others. */
export interface Entry<Slot extends { readonly key: unknown } = { readonly key: unknown }> {
  readonly slot: Slot;
  readonly value: unknown;
  readonly next: Entry<Slot> | undefined;
}

/** Every copy of core shares it, whatever its version. None may miss who is calling. */
const home = globalValue<{ storage?: Storage<Entry> }>(Symbol.for('heddle.context'), () => ({}));
const hooks = builtIn('async_hooks');

/** False in a browser. There the context lasts only while synchronous code runs. */
export const followsAwait = hooks !== undefined;

export function currentEntries(): Entry | undefined {
  return home.storage?.getStore();
}

export function readSlot(key: unknown): unknown {
  let entry = currentEntries();
  while (entry !== undefined && entry.slot.key !== key) entry = entry.next;
  return entry?.value;
}

export function fillSlot<Result>(slot: Entry['slot'], value: unknown, work: () => Result): Result {
  const others = without(slot.key, currentEntries());
  return runWith(value === undefined ? others : { slot, value, next: others }, work);
}

/** A slot of core's own. Most calls ask for it, and until it is first filled they skip the storage. */
export interface CoreSlot<Value> {
  get(): Value | undefined;
  run<Result>(value: Value | undefined, work: () => Result): Result;
}

export function coreSlot<Value>(key: string): CoreSlot<Value> {
  const slot = globalValue(Symbol.for(key), () => ({ key, wasFilled: false }));
  return {
    get: () => (slot.wasFilled ? (readSlot(key) as Value | undefined) : undefined),
    run(value, work) {
      slot.wasFilled ||= value !== undefined;
      return fillSlot(slot, value, work);
    },
  };
}

function without(key: unknown, entry: Entry | undefined): Entry | undefined {
  if (entry === undefined || entry.slot.key === key) return entry?.next;
  const next = without(key, entry.next);
  return next === entry.next ? entry : { slot: entry.slot, value: entry.value, next };
}

function runWith<Result>(entries: Entry | undefined, work: () => Result): Result {
  if (entries === undefined && home.storage === undefined) return work();
  home.storage ??= hooks ? new hooks.AsyncLocalStorage() : createSyncStorage();
  return home.storage.run(entries, work);
}

function createSyncStorage(): Storage<Entry> {
  let current: Entry | undefined;
  return {
    getStore: () => current,
    run(entries, work) {
      const outer = current;
      current = entries;
      try {
        return work();
      } finally {
        current = outer;
      }
    },
  };
}

/** Returns a way back into the present async context: Heddle's slots, and any other library's. */
export function captureContext(): Within {
  if (hooks) {
    const resource = new hooks.AsyncResource('Heddle');
    return (work) => resource.runInAsyncScope(work);
  }
  const entries = currentEntries();
  return (work) => runWith(entries, work);
}

/** Makes a function run in the present async context, whoever calls it. */
export function bindContext<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  const within = captureContext();
  return function (this: unknown, ...args: never[]) {
    return within(() => Reflect.apply(fn, this, args));
  } as Fn;
}

/** Where the context does not follow `await`, gives it back to a function that runs after one. */
export function acrossAwait<Args extends unknown[]>(fn: (...args: Args) => unknown): typeof fn {
  if (followsAwait) return fn;
  const entries = currentEntries();
  return (...args) => runWith(currentEntries() ?? entries, () => fn(...args));
}

// Node offers no empty context. For other libraries' storages, this one comes closest.
const atLoad = captureContext();

/**
 * Runs `work` in a context of its own: as nobody, with no transaction and no signal. Use it for work
 * that arrives on a socket or from a queue, which has the context of whoever opened that.
 */
export function withoutContext<Result>(work: () => Result): Result {
  // A new scope each time, so that `enterWith` in one piece of work does not reach the next.
  return atLoad(captureContext)(() => runWith(undefined, work));
}
