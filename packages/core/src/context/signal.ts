import { warn } from '../errors/warn.js';
import type { MethodInfo } from '../method/method-info.js';
import { currentLifetime, type Lifetime } from './lifetime.js';
import { isPlainPromise, whenSettled } from './promises.js';
import { captureContext, type Within } from './storage.js';

/**
 * The signal of the running call, to pass to `fetch` and the like. It aborts when a `timeout`, a
 * lost lock or the caller ends the call early. It is `undefined` if nothing can.
 */
export function currentSignal(): AbortSignal | undefined {
  return currentLifetime()?.signal;
}

/**
 * Throws the reason if the running code's signal has aborted. Most likely nobody awaits that code
 * any more, so this is also a process warning.
 *
 * @param where Names the call that was about to begin a transaction.
 */
export function refuseLateTransaction(where: string): void {
  const lifetime = currentLifetime();
  if (!lifetime?.aborted) return;
  warn(
    'HEDDLE_SIGNAL_ABORTED',
    `${where}: no transaction began, because the signal of the running call has aborted. If this ` +
      'work must outlive its caller, as a clean-up does, run it in withSignal(undefined, work).',
    { cause: lifetime.reason },
  );
  throw lifetime.reason;
}

/** Call it just before a body runs. Returns the lifetime that its chain has made, if any. */
export function enterBody(method: MethodInfo): Lifetime | undefined {
  const lifetime = currentLifetime();
  if (lifetime?.method !== method) return undefined;
  lifetime.hasReachedBody = true;
  return lifetime;
}

/** Keeps a lifetime until the body has settled, even if some advice has rejected the call before. */
export function holdForBody(lifetime: Lifetime, result: unknown): void {
  if (!isPlainPromise(result)) return;
  const release = () => lifetime.end();
  lifetime.hold();
  whenSettled(result, release, release);
}

/** Like `captureContext`, but the work keeps the signal of whoever runs it, if that has one. */
export function captureButSignal(): Within {
  const within = captureContext();
  return (work) => {
    const lifetime = currentLifetime();
    return within(lifetime ? () => lifetime.run(work) : work);
  };
}
