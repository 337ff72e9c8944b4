import { CompiledQuery, type DatabaseConnection, type Driver, type QueryResult } from 'kysely';
import type { Router, Session } from '../adapter.js';
import { holdOpen } from './hold-open.js';

/** Opens Kysely's own connection on a native one. */
type Open = (native: unknown) => Promise<DatabaseConnection>;

class RoutedConnection implements DatabaseConnection {
  readonly session: Session;
  readonly #open: Open;

  constructor(session: Session, open: Open) {
    this.session = session;
    this.#open = open;
  }

  executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    return this.session.run({ sql: query.sql }, async (native) =>
      (await this.#open(native)).executeQuery<Row>(query),
    );
  }

  async *streamQuery<Row>(query: CompiledQuery, size?: number) {
    const turn = await holdOpen((read) =>
      this.session.run({ sql: query.sql, streams: true }, read),
    );
    let hasFailed = false;
    try {
      for await (const chunk of (await this.#open(turn.value)).streamQuery<Row>(query, size)) {
        yield chunk;
      }
    } catch (error) {
      hasFailed = true;
      await turn.fail(error);
      throw error;
    } finally {
      if (!hasFailed) await turn.finish();
    }
  }
}

type WithControl = (use: (control: DatabaseConnection) => unknown) => unknown;

/** What Kysely 0.29 adds to a connection, for its `inflightQueryAbortStrategy`. */
interface Abortable extends DatabaseConnection {
  collectSessionInfo?(): Promise<void>;
  cancelQuery?(withControl: WithControl): Promise<void>;
  killSession?(withControl: WithControl): Promise<void>;
}

/** A connection to a server, on which another connection can stop a query. */
class AbortableConnection extends RoutedConnection implements Abortable {
  readonly #router: Router;
  readonly #open: Open;
  #running: Abortable | undefined;

  constructor(session: Session, open: Open, router: Router) {
    super(session, open);
    this.#open = open;
    this.#router = router;
  }

  override executeQuery<Row>(query: CompiledQuery, options?: { readonly signal?: AbortSignal }) {
    const signal = options?.signal;
    if (!signal) return super.executeQuery<Row>(query);
    return this.session.run({ sql: query.sql }, async (native) => {
      const stock: Abortable = await this.#open(native);
      await stock.collectSessionInfo?.();
      // The abort came while the query waited for its turn. Kysely has rejected, and reads no result.
      if (signal.aborted) return { rows: [] };
      this.#running = stock;
      try {
        return await stock.executeQuery<Row>(query);
      } finally {
        this.#running = undefined;
      }
    });
  }

  // Inside the transaction, the control query would wait behind the query that it is to stop.
  async cancelQuery(withControl: WithControl): Promise<void> {
    await this.#router.detach(() => this.#running?.cancelQuery?.(withControl));
  }

  async killSession(withControl: WithControl): Promise<void> {
    await this.#router.detach(() => this.#running?.killSession?.(withControl));
  }
}

function steered(connection: RoutedConnection): DatabaseConnection {
  return {
    executeQuery: async <Row>(query: CompiledQuery) =>
      (await connection.session.steer(query.sql, () => connection.executeQuery<Row>(query))) ?? {
        rows: [],
      },
    streamQuery: (query, size) => connection.streamQuery(query, size),
  };
}

/**
 * A Kysely driver whose connections come from the router. `stock` writes the SQL of Kysely's own
 * transactions.
 */
export function routedDriver(router: Router, stock: Driver, open: Open, isServer: boolean): Driver {
  return {
    init: async () => {},
    async acquireConnection() {
      const session = await router.borrow();
      return isServer
        ? new AbortableConnection(session, open, router)
        : new RoutedConnection(session, open);
    },
    releaseConnection: async (connection: RoutedConnection) => connection.session.release(),
    beginTransaction: (connection: RoutedConnection, settings) =>
      stock.beginTransaction(steered(connection), settings),
    commitTransaction: (connection: RoutedConnection) =>
      stock.commitTransaction(steered(connection)),
    async rollbackTransaction(connection: RoutedConnection) {
      try {
        await steered(connection).executeQuery(CompiledQuery.raw('rollback'));
      } catch (error) {
        connection.session.destroy();
        throw error;
      }
    },
    savepoint: stock.savepoint?.bind(stock),
    rollbackToSavepoint: stock.rollbackToSavepoint?.bind(stock),
    releaseSavepoint: stock.releaseSavepoint?.bind(stock),
    // The pool belongs to whoever made it.
    destroy: async () => {},
  };
}
