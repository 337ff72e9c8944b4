import { setTimeout as sleep } from 'node:timers/promises';
import type { BeginSettings } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import { forbidsRerun } from '../reruns.js';
import { hooksDue } from '../transaction/hooks.js';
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
import { prepareCommit, runAfterHooks } from './run-hooks.js';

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
    let outcome: Outcome;
    try {
      const lease = await acquire(environment, call, caller, settings);
      transaction = new Transaction(call.where, lease, settings, dialect, source.timeoutMs);
      outcome = await complete(environment, call, transaction, caller);
    } catch (error) {
      if (attempt >= retries || forbidsRerun(error)) throw error;
      if (!(transaction?.lostRace(error) ?? dialect.isConflict(error))) throw error;
    } finally {
      const due = transaction?.hooks.length && hooksDue(transaction.hooks, transaction.isCommitted);
      if (due && due.length > 0) await runAfterHooks(environment, call.where, due, caller);
    }
    if (transaction?.isCommitted) return deliver(outcome);
    await sleep(Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** attempt, MAX_BACKOFF_MS));
  }
}

function acquire<Native>(
  { slot, source }: Environment<Native>,
  { where }: TransactionalCall,
  caller: Context<Native>,
  settings: BeginSettings,
): Promise<Lease<Native>> {
  if (!caller.place) return source.acquire(where, caller, settings);
  // A pool's hooks, and the events of a new socket, must not run in the suspended transaction.
  return slot.run({}, () => source.acquire(where, caller, settings));
}

/** Resolves if the transaction committed. */
async function complete<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  transaction: Transaction<Native>,
  { reservation }: Context<Native>,
): Promise<Outcome> {
  const { root, lease } = transaction;
  const place = { transaction, scope: root };
  const context = { place, lease, reservation };
  environment.onBegin?.(place);
  const deadline = startDeadline(call, transaction);
  let outcome: Outcome;
  try {
    const running = runBody(environment, call, context);
    outcome = await (deadline ? deadline.race(running) : running);
    const preparing = prepareCommit(environment, transaction, context);
    if (preparing) await (deadline ? deadline.race(preparing) : preparing);
  } catch (error) {
    throw await transaction.rollBack(error);
  } finally {
    deadline?.cancel();
  }
  try {
    // COMMIT is left out of the time limit: to interrupt it would only make its outcome unknown.
    await lease.connection.commit();
  } catch (error) {
    throw await transaction.failCommit(error);
  }
  transaction.noteCommit();
  lease.release();
  return outcome;
}
