import { AsyncLocalStorage } from 'node:async_hooks';
import { isPlainPromise, rejection } from './waiting/listen.js';

/** The value of one slot, and through `next` those of the others. Mostly there is no other. */
interface Entry {
  readonly slot: object;
  readonly value: unknown;
  readonly next: Entry | undefined;
}

/** One for all slots: up to Node 22, each storage in use slows every promise in the process. */
const storage = new AsyncLocalStorage<Entry>();

/** One value in the async context. */
export class AsyncSlot<Value> {
  readonly #empty: Value;

  constructor(empty: Value) {
    this.#empty = empty;
  }

  get current(): Value {
    let entry = storage.getStore();
    while (entry && entry.slot !== this) entry = entry.next;
    return (entry?.value ?? this.#empty) as Value;
  }

  run<Result>(value: Value, work: () => Result): Result {
    return storage.run(this.#entryOf(value), work);
  }

  /** A lazy thenable, such as a query builder, must be started before the context is left. */
  runAsync<Result>(value: Value, work: () => Result): Promise<Awaited<Result>> {
    return storage.run(this.#entryOf(value), start, work) as Promise<Awaited<Result>>;
  }

  #entryOf(value: Value): Entry {
    return { slot: this, value, next: without(this, storage.getStore()) };
  }
}

function without(slot: object, entry: Entry | undefined): Entry | undefined {
  if (!entry || entry.slot === slot) return entry?.next;
  return { ...entry, next: without(slot, entry.next) };
}

/** Acts as `async () => await work()`, but makes no second promise if `work` gives a plain one. */
function start(work: () => unknown): Promise<unknown> {
  try {
    const result = work();
    return isPlainPromise(result) ? result : awaited(result);
  } catch (error) {
    return rejection(error);
  }
}

async function awaited(result: unknown): Promise<unknown> {
  return await result;
}
