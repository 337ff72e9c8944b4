import { refuseLateTransaction, verdictOf } from '@heddle/core/authoring';
import { ended, incompatible } from '../errors.js';
import { type Isolation, isStricter, type TransactionOptions } from '../options.js';
import { now, type Participant } from '../transaction/scope.js';
import {
  deliver,
  type Environment,
  type Outcome,
  runBody,
  runFirstBody,
  type TransactionalCall,
} from './call.js';
import { type Context, movedTo, type Place } from './context.js';
import { Deadline } from './deadline.js';

/** Runs a call in its caller's transaction: as part of the caller's scope, or in a savepoint. */
export async function runInside<Native>(
  environment: Environment<Native>,
  call: TransactionalCall,
  caller: Context<Native>,
  place: Place<Native>,
): Promise<unknown> {
  const { transaction, scope } = place;
  transaction.channel.admit(scope);
  refuseLateTransaction(call.where);
  const check = checkSettings(environment, call.where, call.options, place);
  if (check) await check;

  const participant: Participant = {
    where: call.where,
    caller: place.participant,
    hasWorked: false,
  };
  // The code in a library's own transaction expects to carry on after it has caught an error.
  const canFailAlone = place.isOwn && environment.dialect.savepoint !== undefined;
  const run = call.options.propagation === 'nested' || canFailAlone ? runInSavepoint : runJoined;
  const isReader = call.options.readOnly && !transaction.settings.readOnly;
  const reader = isReader ? call.where : place.reader;
  scope.participants.add(participant);
  try {
    return deliver(await run(environment, call, caller, { ...place, participant, reader }));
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
  const startedAt = now();
  const doom = (error: unknown) => scope.markRollbackOnly(call.where, error, startedAt);
  const deadline = Deadline.of(call, transaction);
  // At once, since a `timeout` further out rejects the call before this function hears of it.
  const stopListening = deadline?.lifetime.onAbort(doom);
  try {
    const context = movedTo(caller, place);
    const run = () =>
      caller.place
        ? runBody(environment, call, context)
        : runFirstBody(environment, call, context, environment.onBegin);
    const outcome = await (deadline ? deadline.race(run) : run());
    deadline?.throwIfPassed();
    if (participant?.hasWorked && !scope.isOpen) throw ended(scope.where);
    return outcome;
  } catch (error) {
    doom(error);
    throw error;
  } finally {
    stopListening?.();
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
  const inner = { transaction, scope, participant: place.participant, reader: place.reader };
  environment.onOpen?.(inner);
  // In a library's own transaction, no call has run it yet.
  const onBegin = caller.place ? undefined : environment.onBegin;
  const prepare = async () => {
    const outcome = await runFirstBody(environment, call, movedTo(caller, inner), onBegin);
    await transaction.seal(scope);
    return outcome;
  };

  const deadline = Deadline.of(call, transaction);
  // The caller must not go on before the savepoint is undone, or hear of a timeout once it is kept.
  deadline?.lifetime.answerForChain();
  try {
    const outcome = await (deadline ? deadline.race(prepare) : prepare());
    deadline?.throwIfPassed();
    deadline?.cancel();
    await transaction.releaseSavepoint(scope);
    return outcome;
  } catch (error) {
    if (verdictOf(error).kind === 'exit') transaction.undoneExit = error;
    await transaction.rollBackSavepoint(scope, error);
    throw error;
  } finally {
    deadline?.cancel();
  }
}

/** Throws or rejects unless the open transaction gives what the options ask for. */
export function checkSettings<Native>(
  { dialect }: Environment<Native>,
  where: string,
  { isolation, readOnly }: TransactionOptions,
  place: Place<Native>,
): Promise<void> | undefined {
  const { transaction } = place;
  if (readOnly === false && (transaction.settings.readOnly || place.reader)) {
    throw incompatible(
      where,
      `it says readOnly: false, but ${place.reader ?? `the transaction of ${transaction.root.where}`} is read-only. ` +
        'Use propagation "requires-new", or let the outer call write.',
    );
  }
  const mayBeTooWeak = isolation && isStricter(isolation, dialect.weakestIsolation);
  return mayBeTooWeak ? assertIsolation(where, isolation, place) : undefined;
}

async function assertIsolation(where: string, wanted: Isolation, place: Place): Promise<void> {
  const actual = await place.transaction.isolation(place.scope);
  if (!isStricter(wanted, actual)) return;
  throw incompatible(
    where,
    `it needs isolation "${wanted}", but the transaction of ${place.transaction.root.where} has ` +
      `"${actual}". Raise the isolation of the outer call, or use propagation "requires-new".`,
  );
}
