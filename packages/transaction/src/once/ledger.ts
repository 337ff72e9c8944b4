import { randomUUID } from 'node:crypto';
import { cancellationOf, type TransactionOutcome, verdictOf } from '@heddle/core/authoring';
import { decode, describeFault, encode, NotData } from '@heddle/core/encoding';
import { outcomeUnknown } from '../errors.js';
import type { Environment, TransactionalCall } from '../manager/call.js';
import type { Context, Place } from '../manager/context.js';
import { propagate } from '../manager/propagate.js';
import { addHookAt } from '../manager/run-hooks.js';
import { backoffMs } from '../manager/run-new.js';
import type { Propagation, TransactionOptions } from '../options.js';
import { exited, inProgress, mismatch, unstorable } from './errors.js';
import { LocalCall, LocalCalls } from './local-calls.js';
import type { CallRecord, Claim, Identity, Records } from './records.js';
import { Sweeper } from './sweeper.js';
import { askAfterCommit } from './witness.js';

/** Those that never run a call without a transaction. */
export const WITH_TRANSACTION: readonly Propagation[] = [
  'required',
  'requires-new',
  'nested',
  'mandatory',
];

const MAX_RESULT_BYTES = 1_000_000;
/** How often a call runs again after a COMMIT that is known to be lost. */
const MAX_RERUNS = 10;

export interface IdempotentCall extends TransactionalCall, Identity {
  readonly ttlMs: number;
}

/** What one call's attempts tell it. */
interface Progress {
  readonly local: LocalCall;
  hasLostCommit: boolean;
}

/** Runs the idempotent calls of one manager. Each writes its record in the transaction of its work. */
export class Ledger {
  readonly records: Records;
  readonly #environment: Environment;
  readonly #localCalls = new LocalCalls();
  readonly #sweeper: Sweeper;

  constructor(environment: Environment, records: Records) {
    this.records = records;
    this.#environment = environment;
    this.#sweeper = new Sweeper(records);
  }

  async run(call: IdempotentCall): Promise<unknown> {
    const environment = this.#environment;
    const progress = { local: new LocalCall(), hasLostCommit: false };
    const earlier = this.#localCalls.enter(call.id, progress.local);
    try {
      if (earlier && !mayHoldConnection(environment.slot.current)) {
        await earlier.decided;
        if (earlier.hasKey) throw inProgress(call.where);
      }
      const options = optionsFor(call.options, environment.defaults);
      const body = () => this.#attempt(call, progress);
      for (let reruns = 0; ; reruns++) {
        progress.hasLostCommit = false;
        try {
          return await propagate(environment, { ...call, options, body });
        } catch (error) {
          if (!progress.hasLostCommit || reruns === MAX_RERUNS) throw error;
        }
        await cancellationOf().sleep(backoffMs(reruns));
      }
    } finally {
      this.#localCalls.leave(call.id, progress.local);
    }
  }

  async #attempt(call: IdempotentCall, progress: Progress): Promise<unknown> {
    const { where, id, args, ttlMs } = call;
    const place = this.#environment.slot.current.place as Place;
    const claim: Claim = { where, id, args, ttlMs, attempt: randomUUID() };
    const record = await this.records.claim(place, claim);
    if (record) return replay(record, claim, place);
    this.#localCalls.noteClaim(id, progress.local, place);
    // The call may have timed out meanwhile.
    place.transaction.channel.admit(place.scope);

    let result: unknown;
    try {
      result = await call.body();
    } catch (error) {
      throw verdictOf(error).kind === 'exit' ? exited(where, error) : error;
    }
    const expiresAt = performance.now() + ttlMs;
    await this.records.complete(place, claim, encodeResult(where, result));

    addHookAt(place, 'witness', async () => {
      const outcome = await askAfterCommit(this.#environment, this.records, claim, expiresAt);
      progress.hasLostCommit = outcome === 'rolled back';
      return outcome;
    });
    const sweep = this.#sweeper.afterRecord(ttlMs);
    if (sweep) addHookAt(place, 'afterCommit', sweep);
    return result;
  }
}

/** The earlier call may be waiting for that very connection. */
function mayHoldConnection({ place, host, lease, reservation }: Context): boolean {
  return Boolean(place ?? host ?? lease ?? reservation);
}

/** No default of the manager may leave the call without a transaction, or keep half of its work. */
function optionsFor(options: TransactionOptions, defaults: TransactionOptions): TransactionOptions {
  const wanted = options.propagation ?? defaults.propagation;
  const propagation = wanted && WITH_TRANSACTION.includes(wanted) ? wanted : 'required';
  return { ...options, propagation, readOnly: false, rollbackOn: () => true };
}

function replay({ args, result }: CallRecord, claim: Claim, place: Place): unknown {
  const isJoined = place.participant !== undefined;
  if (result === undefined) {
    // Only the transaction that has written such a record should ever see it.
    if (isJoined) throw inProgress(claim.where);
    throw outcomeUnknown(claim.where, 'a statement of the first call with this key ended it.');
  }
  if (args !== claim.args) throw mismatch(claim.where);
  // This transaction has changed nothing, so the answer to its COMMIT does not matter.
  if (!isJoined) addHookAt(place, 'witness', (): TransactionOutcome => 'committed');
  return decode(result);
}

function encodeResult(where: string, result: unknown): string {
  try {
    const text = encode(result, false);
    if (Buffer.byteLength(text) <= MAX_RESULT_BYTES) return text;
    throw new NotData(`over ${MAX_RESULT_BYTES} bytes long as JSON`);
  } catch (error) {
    throw error instanceof NotData ? unstorable(where, describeFault('result', error)) : error;
  }
}
