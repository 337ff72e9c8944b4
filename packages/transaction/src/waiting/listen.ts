// Wait with these functions or with `await`, never with `then`. If the program has replaced the
// global `Promise`, as with zone.js or Bluebird, a `then` handler can run in the transaction of
// another call.

type Handler<Input, Output> = (input: Input) => Output | PromiseLike<Output>;

const NativePromise = (async () => {})().constructor;
const { then } = NativePromise.prototype as Promise<unknown>;
/** False if zone.js has patched it already: a built-in method has no prototype. */
const isThenNative = !('prototype' in then);

/** True for a promise of the engine's own class, whose `then` keeps the async context. */
export function isPlainPromise(value: unknown): value is Promise<unknown> {
  const promise = value as Partial<Promise<unknown>> | null | undefined;
  return isThenNative && promise?.then === then && promise.constructor === NativePromise;
}

/** A safe `then`. It mostly makes one promise, where an async function makes two. */
export function chain<Value, Result>(
  pending: PromiseLike<Value>,
  resolved: Handler<Value, Result>,
  rejected: Handler<unknown, Result>,
): Promise<Result> {
  if (!isPlainPromise(pending)) return chainByAwait(pending, resolved, rejected);
  return (pending as Promise<Value>).then(resolved, rejected);
}

async function chainByAwait<Value, Result>(
  pending: PromiseLike<Value>,
  resolved: Handler<Value, Result>,
  rejected: Handler<unknown, Result>,
): Promise<Result> {
  let value: Value;
  try {
    value = await pending;
  } catch (error) {
    return rejected(error);
  }
  return resolved(value);
}

export function listen<Value>(
  pending: PromiseLike<Value>,
  resolved: (value: Value) => void,
  rejected: (error: unknown) => void,
): void {
  void chain(pending, resolved, rejected);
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

/** A rejected promise of the engine's own class. */
export async function rejection(error: unknown): Promise<never> {
  throw error;
}
