import type { Duplex } from 'node:stream';
import { abandon, bindContext } from '@heddle/core/authoring';
import type { Router, Session } from '../adapter.js';
import { adoptOlderCopies } from './knex-copies.js';
import { overlay } from './overlay.js';
import type { PooledDriver } from './pooled-drivers.js';

interface Query {
  readonly sql: string;
}

/** What Knex's `transaction()` returns. */
interface KnexTransaction {
  _promise: Promise<unknown>;
  readonly _completed: boolean;
  _evaluateContainer(...args: unknown[]): unknown;
  query(...args: unknown[]): unknown;
}

/** The members of a Knex dialect that the adapter uses. */
export interface KnexClient {
  readonly driverName: string;
  readonly transacting?: boolean;
  readonly pool?: object | undefined;
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
  transaction(container: CallableFunction, ...rest: unknown[]): KnexTransaction;
  query(connection: object, query: Query | string): Promise<unknown>;
  stream(connection: object, query: Query, stream: Duplex, options: unknown): Promise<unknown>;
}

interface Routing {
  readonly router: Router;
  borrow(): Promise<Session>;
  /** Missing on SQLite. */
  readonly driver: PooledDriver | undefined;
}

/**
 * Gives the client a class of its own. Knex makes the clients of transactions and of
 * `withUserParams()` from that class, so those are routed too.
 */
export function routeKnex(
  knex: object,
  client: KnexClient,
  { router, borrow, driver }: Routing,
): void {
  const sessions = new WeakMap<object, Session>();
  const takesCallback = watchForCallbacks(knex);

  class RoutedClient extends (client.constructor as new () => KnexClient) {
    override async acquireConnection() {
      const session = await borrow();
      // Several callers may share one raw connection, and Knex writes its transaction's id on it.
      const connection = overlay(driver?.rawOf(session.native) ?? (session.native as object), {
        __knexTxId: undefined,
      });
      sessions.set(connection, session);
      return connection;
    }

    override async releaseConnection(connection: object) {
      const session = sessions.get(connection);
      if (session) session.release();
      else await super.releaseConnection(connection);
    }

    override async query(connection: object, query: Query | string) {
      const session = sessions.get(connection);
      if (!session) return await super.query(connection, query);
      const sql = typeof query === 'string' ? query : query.sql;
      const send = () => session.run({ sql }, () => super.query(connection, query));
      return (await (this.transacting ? session.steer(sql, send) : send())) ?? query;
    }

    override async stream(connection: object, query: Query, stream: Duplex, options: unknown) {
      const session = sessions.get(connection);
      if (!session) return await super.stream(connection, query, stream, options);
      if (driver) {
        const routed = overlay(connection, driver.members(driver.rawOf(session.native), session));
        return await super.stream(routed, query, stream, options);
      }
      // On SQLite, Knex reads all the rows at once, before the user has asked for any.
      let reading: Promise<unknown> | undefined;
      try {
        await session.run({ sql: query.sql }, async () => {
          reading = super.stream(connection, query, stream, options);
          abandon(reading);
        });
      } catch (error) {
        stream.destroy(error as Error);
        throw error;
      }
      return await reading;
    }

    override transaction(container: CallableFunction, ...rest: unknown[]) {
      let transaction: KnexTransaction | undefined;
      const start = () => {
        const isSavepoint = router.hasTransaction;
        // Knex calls it even if BEGIN was refused, and its writes would stay in the outer transaction.
        const inContext = bindContext((...args: unknown[]) =>
          isSavepoint && transaction?._completed ? undefined : container(...args),
        );
        transaction = keepContext(super.transaction(inContext, ...rest));
        return transaction._promise;
      };
      // Knex nests with savepoints on the same connection.
      const outcome =
        this.transacting || !takesCallback() ? start() : router.enclose('transaction()', start);
      return transaction ? Object.assign(transaction, { _promise: outcome }) : (outcome as never);
    }
  }
  Object.defineProperty(RoutedClient, 'name', { value: client.constructor.name });
  adoptOlderCopies(client, Object.getPrototypeOf(client), RoutedClient.prototype);
  Object.setPrototypeOf(client, RoutedClient.prototype);
}

/** Knex chains these with `then`, which loses the context if the global `Promise` is replaced. */
function keepContext(transaction: KnexTransaction): KnexTransaction {
  transaction._evaluateContainer = bindContext(transaction._evaluateContainer);
  transaction.query = bindContext(transaction.query);
  return transaction;
}

/** Knex gives the client a callback of its own if the user gave none. This tells the two apart. */
function watchForCallbacks(knex: object): () => boolean {
  const context: { _transaction(container: unknown, ...rest: unknown[]): unknown } = Reflect.get(
    knex,
    'context',
  );
  const { _transaction } = context;
  let takesCallback = true;
  context._transaction = function (container, ...rest) {
    takesCallback = Boolean(container);
    try {
      return _transaction.call(this, container, ...rest);
    } finally {
      takesCallback = true;
    }
  };
  return () => takesCallback;
}
