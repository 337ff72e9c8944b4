import { abandon } from '@heddle/core/authoring';
import type { BeginSettings, Statement } from '../adapter.js';
import type { Lease } from '../connections/lease.js';
import { ended, silentCommit } from '../errors.js';
import type { Environment } from '../manager/call.js';
import { type Host, type Place, runAt } from '../manager/context.js';
import { prepareCommit } from '../manager/run-hooks.js';
import { hooksDue } from '../transaction/hooks.js';
import { Transaction } from '../transaction/transaction.js';
import { within } from '../waiting/listen.js';
import type { Frame } from './frame.js';
import { OWN_TRANSACTION } from './own-savepoint.js';

interface Sent {
  readonly streams: boolean | undefined;
  readonly result: Promise<unknown>;
}

/**
 * A transaction that a library opens outside any managed one. The library sends all of its SQL
 * itself. Until a managed call joins, the manager only looks on, and changes nothing.
 */
export class OwnTransaction<Native> implements Host<Native> {
  settings: BeginSettings;
  readonly #environment: Environment<Native>;
  readonly #lease: Lease<Native>;
  readonly #frame: Frame<Native>;
  /** What a call that joins must know of: the statements under way, and the last one that failed. */
  readonly #underWay = new Set<Sent>();
  #lastFailed: Sent | undefined;
  #hasStatements = false;
  #root: Place<Native> | undefined;
  #state: 'beginning' | 'open' | 'ending' | 'committed' | 'failed' = 'beginning';

  constructor(
    environment: Environment<Native>,
    lease: Lease<Native>,
    frame: Frame<Native>,
    settings: BeginSettings,
  ) {
    this.#environment = environment;
    this.#lease = lease;
    this.#frame = frame;
    this.settings = settings;
  }

  get hasConnection(): boolean {
    return this.#state !== 'committed' && this.#state !== 'failed';
  }

  get isOpen(): boolean {
    return this.#state === 'open';
  }

  /** A call that comes after a rollback is the rest of the work that was undone. */
  get claimsCalls(): boolean {
    return this.#state !== 'beginning' && this.#state !== 'committed';
  }

  isAt({ transaction }: Place<Native>): boolean {
    return transaction === this.#root?.transaction;
  }

  join(): Place<Native> {
    if (this.#state !== 'open') throw ended(OWN_TRANSACTION);
    if (this.#root) return this.#root;
    const { dialect, source } = this.#environment;
    const transaction = new Transaction(
      OWN_TRANSACTION,
      this.#lease,
      this.settings,
      dialect,
      source.timeoutMs,
    );
    transaction.marks.hasMissedSome = true;
    transaction.channel.hasStatements = this.#hasStatements;
    this.#root = { transaction, scope: transaction.root, isOwn: true };
    for (const sent of [this.#lastFailed, ...this.#underWay]) {
      if (sent) abandon(runAt(this.#root, { streams: sent.streams }, () => sent.result));
    }
    return this.#root;
  }

  async run<Result>(
    statement: Statement,
    work: (native: Native) => PromiseLike<Result>,
  ): Promise<Result> {
    const { dialect, slot } = this.#environment;
    if (this.#root && this.#state === 'open') {
      return await runAt(slot.current.place ?? this.#root, statement, work);
    }
    const result = (async () => await work(this.#lease.connection.native))();
    const sent = { streams: statement.streams, result };
    this.#underWay.add(sent);
    this.#hasStatements = true;
    try {
      return await result;
    } catch (error) {
      if (!dialect.isAftermath?.(error)) this.#lastFailed = sent;
      throw error;
    } finally {
      this.#underWay.delete(sent);
    }
  }

  async begin<Result>(send: () => PromiseLike<Result>): Promise<Result> {
    this.#frame.host = this;
    this.#frame.lease = this.#lease;
    try {
      const result = await send();
      this.#state = 'open';
      return result;
    } catch (error) {
      this.#state = 'failed';
      this.#frame.leave();
      throw error;
    }
  }

  /** Rolls back and rejects if a call that joined forbids the commit. Not every library would. */
  async prepare(): Promise<void> {
    const place = this.#root;
    if (!place) return;
    const { reservation } = this.#frame;
    try {
      await prepareCommit(this.#environment, place.transaction, {
        place,
        lease: this.#lease,
        reservation,
      });
    } catch (error) {
      await this.rollBack(() => this.#lease.connection.rollback());
      throw place.transaction.channel.unknownOutcome ?? error;
    }
  }

  get isJoined(): boolean {
    return this.#root !== undefined;
  }

  async commit<Result>(send: () => PromiseLike<Result>): Promise<Result> {
    const transaction = this.#root?.transaction;
    this.#state = 'ending';
    try {
      const result = await (transaction ? this.#commitInTime(transaction, send) : send());
      transaction?.noteCommit();
      this.#end('committed');
      this.#frame.leave();
      return result;
    } catch (error) {
      if (this.#environment.dialect.isRefusedCommit(error)) transaction?.root.undo();
      this.#end('failed');
      throw error;
    }
  }

  /** The calls that have joined may hold locks, which only the end of the transaction frees. */
  async #commitInTime<Result>(transaction: Transaction<Native>, send: () => PromiseLike<Result>) {
    const { commitTimeoutMs } = this.#environment;
    let silence: Error | undefined;
    try {
      return await within(send(), commitTimeoutMs, () => {
        silence = silentCommit(OWN_TRANSACTION, commitTimeoutMs);
        return silence;
      });
    } catch (error) {
      throw error === silence ? await transaction.failCommit(error) : error;
    }
  }

  async rollBack<Result>(send: () => PromiseLike<Result>): Promise<Result | undefined> {
    this.#state = 'ending';
    try {
      if (!this.#root) return await send();
      await this.#root.transaction.abort(send);
      return undefined;
    } finally {
      this.#end('failed');
    }
  }

  /** The library gave its connection back with no COMMIT or ROLLBACK. */
  drop(): void {
    if (!this.hasConnection) return;
    this.#root?.transaction.root.undo();
    if (this.#root) this.#lease.destroy();
    this.#end('failed');
  }

  #end(state: 'committed' | 'failed'): void {
    this.#state = state;
    const transaction = this.#root?.transaction;
    if (!transaction) return;
    const due = hooksDue(transaction.hooks.splice(0), transaction.isCommitted);
    this.#frame.hooksDue = this.#frame.hooksDue.concat(due);
  }
}
