import { whenSettled } from '@heddle/core/authoring';
import type { Connection } from '../adapter.js';
import { postgres, postgresModes } from '../dialects/postgres.js';
import { stepOf } from '../sql/heads.js';
import { areOrdinary, readHeads } from '../sql/read-heads.js';
import { settlesWithin } from '../waiting/listen.js';
import { requireCommitted } from './pg-connection.js';
import type { Line, Query, Tag } from './postgres-js-query.js';

const CANCEL_TIMEOUT_MS = 2000;

/** A connection that nobody else is given. Versions 3 and 4 have different ways to get one. */
export interface Reserved {
  readonly sql: Tag;
  /** Starts a query of `sql`. */
  start(query: Query): void;
  /** Asks the server to stop the query that was started last, if that is still running. */
  cancel(): PromiseLike<unknown>;
  release(): void;
  close(): unknown;
}

export function postgresJsConnection(reserved: Reserved): Connection<Line> {
  // postgres.js keeps the server's status to itself, so this follows the statements.
  let isInTransaction = false;

  function follow(heads: readonly string[], pending: Query): Promise<Awaited<Query>> {
    const kinds = heads.map((head) => stepOf([head])?.kind).filter((it) => it && it !== 'set');
    isInTransaction ||= kinds.includes('begin');
    if (kinds.length === 0 || kinds.at(-1) === 'begin') return pending;
    return whenSettled(pending, (rows) => {
      isInTransaction = false;
      return rows;
    });
  }

  const line: Line = {
    sql: reserved.sql,
    send(query, text) {
      query.executed = true;
      reserved.start(query);
      const heads = readHeads(text, postgres.lexicon);
      return areOrdinary(heads) ? query : follow(heads, query);
    },
  };
  const query = (text: string) => line.send(reserved.sql.unsafe(text), text);

  return {
    native: line,
    begin: (settings) => query(`BEGIN${postgresModes(settings)}`),
    commit: () => whenSettled(query('COMMIT'), requireCommitted),
    rollback: () => query('ROLLBACK'),
    query,
    isInTransaction: () => isInTransaction,
    release: () => reserved.release(),
    async destroy() {
      // A server that is at work does not notice a closed socket, and would keep its locks.
      await settlesWithin(reserved.cancel(), CANCEL_TIMEOUT_MS);
      await reserved.close();
    },
  };
}
