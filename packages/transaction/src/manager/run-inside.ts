import { ended, incompatible } from '../errors.js';
import { ISOLATIONS, type Isolation } from '../options.js';
import type { Participant } from '../transaction/scope.js';
import {
  deliver,
  type Environment,
  type Outcome,
  runBody,
  startDeadline,
  type TransactionalCall,
} from './call.js';
import type { Context, Place } from './context.js';

/** Runs a call in its caller's transaction: as part of the caller's scope, or in a savepoint. */
export async function runInside<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  caller: Context<Native>,
  place: Place<Native>,
): Promise<unknown> {
  const { transaction, scope } = place;
  const { isolation, readOnly, propagation } = call.options;
  transaction.channel.admit(scope);
  if (readOnly === false && transaction.settings.readOnly) {
    throw incompatible(
      call.where,
      `it says readOnly: false, but the transaction of ${transaction.root.where} is read-only. ` +
        'Use propagation "requires-new", or let the outer call write.',
    );
  }
  if (isolation && isStricter(isolation, environment.dialect.weakestIsolation)) {
    assertIsolation(call.where, isolation, await transaction.isolation(scope), place);
  }

  const participant: Participant = {
    where: call.where,
    caller: place.participant,
    hasWorked: false,
  };
  const run = propagation === 'nested' ? runInSavepoint : runJoined;
  scope.participants.add(participant);
  try {
    return deliver(await run(environment, call, caller, { transaction, scope, participant }));
  } finally {
    scope.participants.delete(participant);
  }
}

async function runJoined<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  caller: Context<Native>,
  place: Place<Native>,
): Promise<Outcome> {
  const { transaction, scope, participant } = place;
  const deadline = startDeadline(call, transaction);
  try {
    const body = runBody(environment, call, { ...caller, place });
    const outcome = await (deadline ? deadline.race(body) : body);
    if (participant?.hasWorked && !scope.isOpen) throw ended(scope.where);
    return outcome;
  } catch (error) {
    scope.markRollbackOnly(call.where, error);
    throw error;
  } finally {
    deadline?.cancel();
  }
}

async function runInSavepoint<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  caller: Context<Native>,
  place: Place<Native>,
): Promise<Outcome> {
  const { transaction } = place;
  const scope = await transaction.openSavepoint(call.where, place.scope);
  const prepare = async () => {
    const outcome = await runBody(environment, call, { ...caller, place: { ...place, scope } });
    await transaction.seal(scope);
    return outcome;
  };

  const deadline = startDeadline(call, transaction);
  try {
    const outcome = await (deadline ? deadline.race(prepare()) : prepare());
    deadline?.cancel();
    await transaction.releaseSavepoint(scope);
    return outcome;
  } catch (error) {
    await transaction.rollBackSavepoint(scope, error);
    throw error;
  } finally {
    deadline?.cancel();
  }
}

function isStricter(one: Isolation, other: Isolation): boolean {
  return ISOLATIONS.indexOf(one) > ISOLATIONS.indexOf(other);
}

function assertIsolation(where: string, wanted: Isolation, actual: Isolation, place: Place): void {
  if (!isStricter(wanted, actual)) return;
  throw incompatible(
    where,
    `it needs isolation "${wanted}", but the transaction of ${place.transaction.root.where} has ` +
      `"${actual}". Raise the isolation of the outer call, or use propagation "requires-new".`,
  );
}
