import type { PoolConnection } from 'mysql2/promise';
import type { Connection } from '../adapter.js';
import { isolationSql } from '../options.js';
import { markHeld } from './bare-pool.js';
import { transactionCheckOf } from './mysql2-status.js';

/** A pool's own options must not change the shape of the rows that the manager reads. */
const PLAIN_ROWS = {
  nestTables: false,
  rowsAsArray: false,
  typeCast: (field: { string(): string | null }) => field.string(),
};

/**
 * Takes charge of a connection of `mysql2/promise` that was checked out of a pool.
 *
 * @param giveBack Returns the connection to its pool, or tells the pool that it has been closed.
 * Default: the connection's own `release`.
 */
export function mysql2Connection(
  native: PoolConnection,
  onLost: (error: unknown) => void,
  giveBack: (isClosed: boolean) => unknown = (isClosed) => isClosed || native.release(),
): Connection<PoolConnection> {
  native.connection.on('error', onLost);
  markHeld(native.connection, true);
  return {
    native,
    async begin({ isolation, readOnly }) {
      // Without SESSION this holds for the next transaction alone.
      if (isolation)
        await native.query(`SET TRANSACTION ISOLATION LEVEL ${isolationSql(isolation)}`);
      await native.query(readOnly ? 'START TRANSACTION READ ONLY' : 'START TRANSACTION');
    },
    commit: () => native.query('COMMIT'),
    rollback: () => native.query('ROLLBACK'),
    async query(sql) {
      const [rows] = await native.query({ sql, ...PLAIN_ROWS });
      return Array.isArray(rows) ? rows : [];
    },
    isInTransaction: transactionCheckOf(native.connection),
    release() {
      native.connection.off('error', onLost);
      markHeld(native.connection, false);
      giveBack(false);
    },
    destroy() {
      native.destroy();
      return giveBack(true);
    },
  };
}
