import type { PoolConnection } from 'mysql2/promise';
import type { Connection } from '../adapter.js';
import { isolationSql } from '../options.js';

/** Takes charge of a connection that was checked out of a mysql2 pool. */
export function mysql2Connection(
  native: PoolConnection,
  onLost: (error: unknown) => void,
): Connection<PoolConnection> {
  native.connection.on('error', onLost);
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
      const [rows] = await native.query(sql);
      return Array.isArray(rows) ? rows : [];
    },
    release() {
      native.connection.off('error', onLost);
      native.release();
    },
    destroy: () => native.destroy(),
  };
}
