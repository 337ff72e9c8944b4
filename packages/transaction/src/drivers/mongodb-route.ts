import type { ClientSession, Document } from 'mongodb';
import type { Router, Runner, Statement, TransactionScope } from '../adapter.js';
import type { Failure } from '../dialects/dialect.js';
import { isTransient } from '../dialects/mongodb.js';
import { endedByHand, foreignHandle, unsupported } from '../errors.js';
import { settled } from '../waiting/listen.js';
import { connectionOn, type MongoLine, transactionOf } from './mongodb-connection.js';
import { overlay } from './overlay.js';

/** Marks the options of an operation that has its turn. The driver hands them on to its own calls. */
const HAS_TURN = Symbol('has its turn');

export interface Options {
  readonly session?: ClientSession | null | undefined;
  readonly [HAS_TURN]?: true;
}

/** The members of a cursor that the adapter uses. */
export interface Cursor {
  readonly client: object;
  readonly id?: { isZero(): boolean } | null;
  readonly isClosed: boolean;
  readonly findOptions?: Options;
  readonly aggregateOptions?: Options;
  readonly pipeline?: readonly Document[];
  cursorSession: ClientSession | null;
  withReadPreference(preference: 'primary'): unknown;
}

type Body = (session: ClientSession) => Promise<unknown>;

const READ: Statement = { writes: false };

const refuseEnd = () => Promise.reject(endedByHand('$session()'));
const NO_ENDING = {
  commitTransaction: refuseEnd,
  abortTransaction: refuseEnd,
  endSession: refuseEnd,
};

/** What one manager does with the operations and the transactions of a MongoDB client. */
export class MongoRoute {
  readonly router: Router<MongoLine>;
  /** For each stand-in, and each session that is in `withTransaction`, where its operations go. */
  readonly #bySession = new WeakMap<ClientSession, Runner<MongoLine>>();
  readonly #byCursor = new WeakMap<Cursor, Runner<MongoLine>>();
  readonly #standIns = new WeakMap<TransactionScope, ClientSession>();

  constructor(router: Router<MongoLine>) {
    this.router = router;
  }

  /** The caller's session, for code that hands one on. It cannot end the transaction. */
  get session(): ClientSession | undefined {
    const { scope } = this.router;
    const session = scope && this.#standIns.get(scope);
    return session?.hasEnded ? undefined : session;
  }

  /** Call it first in a transaction, if `session` is to be read there. */
  async offerSession(): Promise<void> {
    const { scope } = this.router;
    const borrowed = await this.router.borrow();
    const standIn = overlay(borrowed.native.session, NO_ENDING);
    this.#bySession.set(standIn, borrowed);
    if (scope) this.#standIns.set(scope, standIn);
  }

  async operation(
    statement: Statement,
    options: Options | undefined,
    send: (options: Options | undefined) => Promise<unknown>,
  ): Promise<unknown> {
    const runner = options?.[HAS_TURN] ? undefined : this.#runnerFor(options?.session, statement);
    if (!runner) return await send(options);
    return await this.#run(runner, statement, (session) =>
      send({ ...options, session, [HAS_TURN]: true }),
    );
  }

  /** A cursor belongs to the transaction of the code that first reads it. */
  async fetch(cursor: Cursor, fetch: () => Promise<unknown>): Promise<unknown> {
    if (cursor.isClosed || cursor.id?.isZero()) return await fetch();
    if (cursor.id) {
      const known = this.#byCursor.get(cursor);
      return await (known ? this.#run(known, READ, fetch) : fetch());
    }
    const given = cursor.findOptions ?? cursor.aggregateOptions;
    const session = given ? given.session : (cursor.cursorSession ?? undefined);
    const last = cursor.pipeline?.at(-1);
    const statement = { writes: Boolean(last?.$out ?? last?.$merge) };
    const found = this.#runnerFor(session, statement);
    if (!found) return await fetch();

    const runner = found === this.router ? await this.router.borrow() : found;
    this.#byCursor.set(cursor, runner);
    return await this.#run(runner, statement, (own) => {
      // Early versions of the driver start a session for each cursor at once.
      if (cursor.cursorSession?.explicit === false) void settled(cursor.cursorSession.endSession());
      cursor.cursorSession = own;
      cursor.withReadPreference('primary');
      return fetch();
    });
  }

  /** With no savepoints, it can only join a managed transaction. Outside one, managed calls join it. */
  async withTransaction(
    session: ClientSession,
    body: Body,
    asUsual: (body: Body) => Promise<unknown>,
  ) {
    const enclose = (work: Body) => this.router.enclose('withTransaction()', () => work(session));
    if (this.router.hasTransaction) return await enclose(body);
    let failure: Failure | undefined;
    const result = await asUsual(async () => {
      try {
        return await enclose(() => this.#attempt(session, body));
      } catch (error) {
        if (isTransient(error as Error)) throw error;
        // The transaction has ended. Given the error, the driver would abort it a second time.
        failure = { error };
        return undefined;
      }
    });
    if (failure) throw failure.error;
    return result;
  }

  refuseStart(): void {
    if (!this.router.hasTransaction) return;
    throw unsupported(
      'startTransaction()',
      'MongoDB cannot nest transactions, and this one would commit by itself. Remove it, or use ' +
        'withTransaction(), which joins the managed transaction.',
    );
  }

  async #attempt(session: ClientSession, body: Body): Promise<unknown> {
    const connection = connectionOn(session, async () => {});
    const own = await this.router.borrow(async () => connection);
    this.#bySession.set(session, own);
    try {
      await own.steer('BEGIN', async () => {});
      const result = await body(session);
      // The callback may have ended the transaction itself.
      const isAborted = transactionOf(session).state === 'TRANSACTION_ABORTED';
      await (isAborted
        ? own.steer('ROLLBACK', connection.rollback)
        : own.steer('COMMIT', connection.commit));
      return result;
    } catch (error) {
      await settled(own.steer('ROLLBACK', connection.rollback));
      throw error;
    } finally {
      this.#bySession.delete(session);
      own.release();
    }
  }

  /** Returns undefined if the operation runs as it would with no manager. */
  #runnerFor(session: Options['session'], statement: Statement): Runner<MongoLine> | undefined {
    const own = session && this.#bySession.get(session);
    if (own) return own;
    if (!this.router.hasTransaction) return undefined;
    if (session?.inTransaction()) throw foreignHandle('tx.client');
    if (session !== null) return this.router;
    this.router.refuseWrite('`session: null`', statement);
    return undefined;
  }

  /** The driver's own calls, as for a key of its encryption, must not wait for the turn they are in. */
  #run(runner: Runner<MongoLine>, statement: Statement, send: Body): Promise<unknown> {
    return runner.run(statement, (line) => this.router.detach(() => line.send(send)));
  }
}
