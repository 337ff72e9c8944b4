import type { Connection } from '../adapter.js';
import type { Dialect } from '../dialects/dialect.js';
import { mayCallFunction } from '../sql/writes.js';
import { settled } from '../waiting/listen.js';
import type { Ticket } from './ticket.js';

/**
 * The text of a query does not show whether a function in it writes. So a read-only call runs such
 * a query in a read-only savepoint, where the database has those.
 */
export function keptFromWriting<Native, Result>(
  work: (native: Native) => PromiseLike<Result>,
  { sql }: Ticket,
  connection: Connection<Native>,
  { readOnlyStatement, savepoint, lexicon }: Dialect,
): typeof work {
  if (!readOnlyStatement || !savepoint || !mayCallFunction(sql, lexicon)) return work;
  const { open, release } = savepoint('heddle_read');
  return async (native) => {
    await connection.query(open);
    try {
      await connection.query(readOnlyStatement);
      return await work(native);
    } finally {
      // This fails only if the query has spoilt the transaction, whose rollback then ends the savepoint.
      if (release) await settled(connection.query(release));
    }
  };
}
