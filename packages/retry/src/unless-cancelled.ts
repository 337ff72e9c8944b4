import type { Run } from '@heddle/core';
import type { Cancellation } from '@heddle/core/authoring';

/**
 * Core cancels the first run for a builder or an Observable as soon as the policy returns. That run
 * must use up no count and take no lock, so a run that can be cancelled waits one tick.
 */
export function unlessCancelled(
  run: Run,
  cancellation: Cancellation,
  work: () => unknown,
): unknown {
  return run.signal ? inNextTick(cancellation, work) : work();
}

async function inNextTick(cancellation: Cancellation, work: () => unknown): Promise<unknown> {
  await undefined;
  cancellation.throwIfAborted();
  return work();
}
