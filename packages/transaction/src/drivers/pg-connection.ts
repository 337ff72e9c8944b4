import { connect } from 'node:net';
import type { PoolClient, QueryResult } from 'pg';
import type { Connection } from '../adapter.js';
import { postgresModes } from '../dialects/postgres.js';
import { rolledBack } from '../errors.js';

const CANCEL_REQUEST_CODE = 80_877_102;
const CANCEL_TIMEOUT_MS = 5000;

/** Takes charge of a client that was checked out of a pg pool. */
export function pgConnection(
  client: PoolClient,
  onLost: (error: unknown) => void,
): Connection<PoolClient> {
  // The pool listens to idle clients only, and an error that nobody hears ends the process.
  client.on('error', onLost);
  return {
    native: client,
    begin: (settings) => client.query(`BEGIN${postgresModes(settings)}`),
    commit: () => client.query('COMMIT').then(assertCommitted),
    rollback: () => client.query('ROLLBACK'),
    query: async (sql) => (await client.query(sql)).rows,
    isInTransaction: () => client.getTransactionStatus() !== 'I',
    release() {
      client.off('error', onLost);
      client.release();
    },
    destroy() {
      cancelStatement(client);
      // The listener stays, as a dying client can emit twice.
      client.release(true);
    },
  };
}

/** After a failure that the manager did not see, this tag is the only sign that nothing was kept. */
function assertCommitted({ command }: QueryResult): void {
  if (command !== 'ROLLBACK') return;
  throw rolledBack(
    'COMMIT',
    'a statement that was sent straight to its connection, past tx.client, failed. After that ' +
      'PostgreSQL keeps nothing.',
  );
}

/** A server that is at work does not notice a closed socket, and would keep its locks. */
function cancelStatement(client: PoolClient): void {
  const { host, port, processID, secretKey, _activeQuery } = client as PoolClient &
    Record<'processID' | 'secretKey' | '_activeQuery', unknown>;
  if (!_activeQuery || typeof processID !== 'number' || typeof secretKey !== 'number') return;

  const request = Buffer.alloc(16);
  [request.length, CANCEL_REQUEST_CODE, processID, secretKey].forEach((field, index) => {
    request.writeInt32BE(field, index * 4);
  });
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  socket.on('error', () => {
    // Nothing commits either way; without the request the locks only last longer.
  });
  socket.setTimeout(CANCEL_TIMEOUT_MS, () => socket.destroy());
  socket.unref().end(request);
}
