// Wait with these functions, `whenSettled` or `await`, never with `then`. If the program has replaced the
// global `Promise`, as with zone.js or Bluebird, a `then` handler can run in the transaction of
// another call.
import { whenSettled } from '@heddle/core/authoring';

export function listen<Value>(
  pending: PromiseLike<Value>,
  resolved: (value: Value) => void,
  rejected: (error: unknown) => void,
): void {
  void whenSettled(pending, resolved, rejected);
}

/** Waits for `pending`, and drops its value or its error. */
export async function settled(pending: unknown): Promise<void> {
  try {
    await pending;
  } catch {
    // The caller has an earlier error, or another party reports this one.
  }
}

/** Whether `pending` settles in time. Never rejects. */
export async function settlesWithin(pending: PromiseLike<unknown>, ms: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const isInTime = await new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
    const done = () => resolve(true);
    listen(pending, done, done);
  });
  clearTimeout(timer);
  return isInTime;
}

/** Settles as `pending` does, or rejects with the error of `late` once the time is up. */
export function within<Value>(
  pending: PromiseLike<Value>,
  ms: number,
  late: () => unknown,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    // After the thread was blocked, an answer that has arrived is read before the immediate runs.
    const timer = setTimeout(() => setImmediate(() => reject(late())), ms);
    const end = (settle: (outcome: never) => void) => (outcome: unknown) => {
      // Node keeps its list of such timers for the next one only if this one is not referenced.
      clearTimeout(timer.unref());
      settle(outcome as never);
    };
    listen(pending, end(resolve), end(reject));
  });
}

/** A rejected promise of the engine's own class. */
export async function rejection(error: unknown): Promise<never> {
  throw error;
}
