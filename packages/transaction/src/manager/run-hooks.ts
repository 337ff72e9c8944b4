import type { HeddleError } from '@heddle/core';
import { withSignal } from '@heddle/core';
import { Hold, warn } from '@heddle/core/authoring';
import { ended, hookFailed, invalidArgument, noTransaction } from '../errors.js';
import { type Hook, type HookKind, isUndone } from '../transaction/hooks.js';
import type { Transaction } from '../transaction/transaction.js';
import type { Environment } from './call.js';
import type { Place } from './context.js';
import { type Context, noteWork } from './context.js';
import { runWithout } from './run-without.js';

export function addHook<Native>(
  { slot }: Environment<Native>,
  kind: HookKind,
  run: () => unknown,
): void {
  const where = `tx.${kind}()`;
  if (typeof run !== 'function') throw invalidArgument(where, 'a function', run);
  const { place } = slot.current;
  if (!place) throw noTransaction(where, 'a hook');
  addHookAt(place, kind, run);
}

export function addHookAt(place: Place, kind: HookKind, run: Hook['run']): void {
  if (!place.scope.isOpen) throw ended(place.scope.where);
  noteWork(place);
  place.transaction.hooks.push({ kind, scope: place.scope, run });
}

/** Runs the `beforeCommit` hooks, does what `Transaction.seal` does, and confirms the locks. */
export function prepareCommit<Native>(
  environment: Environment<Native>,
  transaction: Transaction<Native>,
  context: Context<Native>,
): Promise<void> | undefined {
  const { root, hooks } = transaction;
  const isReady = hooks.length === 0 && !root.hasOperations && checksOfHolds().length === 0;
  return isReady ? transaction.seal(root) : runBeforeHooks(environment, transaction, context);
}

async function runBeforeHooks<Native>(
  { slot }: Environment<Native>,
  transaction: Transaction<Native>,
  context: Context<Native>,
): Promise<void> {
  const { root, hooks, channel } = transaction;
  // A hook, or an operation that is still under way, may add more hooks.
  for (let index = 0; ; index++) {
    if (root.hasOperations) await transaction.finishOperations(root);
    const hook = hooks[index];
    if (!hook) break;
    if (hook.kind !== 'beforeCommit' || isUndone(hook)) continue;
    channel.admit(root);
    root.assertNotRollbackOnly();
    root.operations.resume();
    await slot.runAsync(context, hook.run);
  }
  await transaction.seal(root);
  const checks = hooks.filter(({ kind }) => kind === 'confirm').map(({ run }) => run);
  for (const check of [...checks, ...checksOfHolds()]) await check();
}

/** A call around the transaction may hold a lease. If that is lost, the work must not be kept. */
function checksOfHolds(): (() => unknown)[] {
  return Hold.current().flatMap(({ terms }) => terms.confirm ?? []);
}

/** Never rejects: a call that has committed must not look like one that has not. */
export async function runAfterHooks<Native>(
  environment: Environment<Native>,
  where: string,
  hooks: readonly Hook[],
  caller: Context<Native>,
): Promise<void> {
  const runAll = async () => {
    for (const { kind, run } of hooks) {
      try {
        await run();
      } catch (cause) {
        await report(environment, hookFailed(where, kind, cause));
      }
    }
  };
  const runUnabortable = () => withSignal(undefined, runAll);
  try {
    await runWithout(environment, where, caller, runUnabortable);
  } catch {
    // If a sole connection cannot be reserved in time, hooks that do not need it must still run.
    await environment.slot.runAsync({}, runUnabortable);
  }
}

async function report(
  { onHookError = warn }: Pick<Environment, 'onHookError'>,
  error: HeddleError,
) {
  try {
    await onHookError(error);
  } catch {
    warn(error);
  }
}
