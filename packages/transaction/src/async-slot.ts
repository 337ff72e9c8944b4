import type { Slot, SlotOptions } from '@heddle/core/authoring';
import { createSlot, isPlainPromise } from '@heddle/core/authoring';
import { rejection } from './waiting/listen.js';

/** A slot of core's context that is never empty, and leaves the results of drivers as they are. */
export class AsyncSlot<Value> {
  readonly #slot: Slot<Value>;
  readonly #empty: Value;

  constructor(empty: Value, options?: SlotOptions<Value>) {
    this.#slot = createSlot(Symbol('heddle.transaction'), options);
    this.#empty = empty;
  }

  get current(): Value {
    return this.#slot.get() ?? this.#empty;
  }

  run<Result>(value: Value, work: () => Result): Result {
    // In a list, a lazy query is not replaced by one that keeps this context.
    return this.#slot.run(value, (): [Result] => [work()])[0];
  }

  /** A lazy thenable, such as a query builder, must be started before the context is left. */
  runAsync<Result>(value: Value, work: () => Result): Promise<Awaited<Result>> {
    return this.#slot.run(value, () => start(work)) as Promise<Awaited<Result>>;
  }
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
