import { setTimeout as sleep } from 'node:timers/promises';
import { forbidsRerun } from '../causes.js';
import { hookFailed } from '../errors.js';
import { type Hook, hooksDue } from '../transaction/hooks.js';
import { Transaction } from '../transaction/transaction.js';
import {
  deliver,
  type Environment,
  type Outcome,
  runBody,
  startDeadline,
  type TransactionalCall,
} from './call.js';
import type { Context } from './context.js';
import { runWithout } from './run-without.js';

const FIRST_BACKOFF_MS = 10;
const MAX_BACKOFF_MS = 1000;

/** Runs a call in a transaction of its own, and again if that loses a race and retries are left. */
export async function runNew<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  caller: Context<Native>,
): Promise<unknown> {
  const { adapter, dialect, source } = environment;
  const { isolation = adapter.defaultIsolation, readOnly = false, retries = 0 } = call.options;
  const settings = { isolation, readOnly };

  for (let attempt = 0; ; attempt++) {
    let transaction: Transaction<Native> | undefined;
    let outcome: Outcome | undefined;
    try {
      const lease = await source.acquire(call.where, caller, settings);
      transaction = new Transaction(call.where, lease, settings, dialect, source.timeoutMs);
      outcome = await complete(environment, call, transaction, caller);
    } catch (error) {
      const lostRace = () => transaction?.lostRace(error) ?? dialect.isConflict(error);
      if (attempt >= retries || forbidsRerun(error) || !lostRace()) throw error;
    } finally {
      const due = transaction ? hooksDue(transaction.hooks, transaction.isCommitted) : [];
      if (due.length > 0) await runAfterHooks(environment, call.where, due, caller);
    }
    if (outcome) return deliver(outcome);
    await sleep(Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS));
  }
}

/** Resolves if the transaction committed. */
async function complete<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  transaction: Transaction<Native>,
  { reservation }: Context<Native>,
): Promise<Outcome> {
  const { root, lease, hooks, channel } = transaction;
  const context = { place: { transaction, scope: root }, lease, reservation };
  const prepare = async () => {
    const outcome = await runBody(environment, call, context);
    // The loop also reaches the hooks that a hook adds.
    for (const { kind, scope, run } of hooks) {
      if (kind !== 'beforeCommit' || scope.isUndone) continue;
      channel.admit(root);
      root.assertNotRollbackOnly();
      await environment.slot.runAsync(context, run);
    }
    await transaction.seal(root);
    return outcome;
  };

  const deadline = startDeadline(call, transaction);
  let outcome: Outcome;
  try {
    outcome = await (deadline ? deadline.race(prepare()) : prepare());
  } catch (error) {
    throw await transaction.rollBack(error);
  } finally {
    deadline?.cancel();
  }
  // COMMIT is left out of the time limit: to interrupt it would only make its outcome unknown.
  await transaction.commit();
  return outcome;
}

/** Never rejects: a call that has committed must not look like one that has not. */
async function runAfterHooks<Native>(
  environment: Environment<Native>,
  where: string,
  hooks: Hook[],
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
  // If a sole connection cannot be reserved in time, hooks that do not need it must still run.
  await runWithout(environment, where, caller, runAll).catch(() =>
    environment.slot.runAsync({}, runAll),
  );
}

async function report({ onHookError }: Pick<Environment, 'onHookError'>, error: Error) {
  try {
    await onHookError(error);
  } catch {
    process.emitWarning(error);
  }
}
