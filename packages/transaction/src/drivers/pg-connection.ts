import type { Client, PoolClient } from 'pg';
import type { Connection } from '../adapter.js';
import { postgresModes } from '../dialects/postgres.js';
import { rolledBack } from '../errors.js';
import { markHeld } from './bare-pool.js';
import { cancelStatement } from './pg-cancel.js';

/**
 * Takes charge of a pg client that was checked out of a pool.
 *
 * @param giveBack Returns the client to its pool, or has the pool close it. Default: the client's
 * own `release`.
 */
export function pgConnection<Native extends PoolClient = PoolClient>(
  client: Native,
  onLost: (error: unknown) => void,
  giveBack: (mustClose: boolean) => unknown = (mustClose) => client.release(mustClose || undefined),
): Connection<Native> {
  // The pool listens to idle clients only, and an error that nobody hears ends the process.
  client.on('error', onLost);
  markHeld(client, true);
  return {
    native: client,
    begin: (settings) => client.query(`BEGIN${postgresModes(settings)}`),
    // The handler needs no async context, so `then` is safe here.
    commit: () => client.query('COMMIT').then(requireCommitted),
    rollback: () => client.query('ROLLBACK'),
    query: async (sql) => (await client.query(sql)).rows,
    isInTransaction: transactionCheckOf(client),
    release() {
      client.off('error', onLost);
      markHeld(client, false);
      giveBack(false);
    },
    async destroy() {
      const cancelling = cancelStatement(client as PoolClient as Client);
      if (cancelling) await cancelling;
      // The listener stays, as a dying client can emit twice.
      await giveBack(true);
    },
  };
}

/** After a failure that the manager did not see, this tag is the only sign that nothing was kept. */
export function requireCommitted({ command }: { readonly command?: string }): void {
  if (command !== 'ROLLBACK') return;
  throw rolledBack(
    'COMMIT',
    'a statement that was sent straight to its connection, past tx.client, failed. After ' +
      'that PostgreSQL keeps nothing.',
  );
}

const checks = new WeakMap<object, () => boolean>();

/** Before 8.21, pg does not keep the status that the server sends after each statement. */
export function transactionCheckOf(client: PoolClient): (() => boolean) | undefined {
  if (typeof client.getTransactionStatus === 'function') {
    return () => client.getTransactionStatus() !== 'I';
  }
  // The client of pg-native has no `connection`.
  const { connection } = client as Partial<Client>;
  if (connection && !checks.has(client)) {
    let status = 'I';
    connection.prependListener('readyForQuery', (message: { status: string }) => {
      status = message.status;
    });
    checks.set(client, () => status !== 'I');
  }
  return checks.get(client);
}
