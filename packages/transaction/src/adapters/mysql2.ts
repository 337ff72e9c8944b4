import type { Pool, PoolConnection } from 'mysql2/promise';
import type { Router, Runner, TransactionAdapter } from '../adapter.js';
import { mysql2Connection } from '../drivers/mysql2-connection.js';
import { overlay } from '../drivers/overlay.js';
import { invalidArgument, unsupported } from '../errors.js';

/** Transactions on a pool from `mysql2/promise`, for MySQL and MariaDB. `tx.client` is a `Pool`. */
export function mysql2Adapter(pool: Pool): TransactionAdapter<Pool, PoolConnection> {
  if (typeof pool?.getConnection !== 'function' || !pool.pool) {
    const expected = 'a pool from "mysql2/promise", or pool.promise()';
    throw invalidArgument('mysql2Adapter()', expected, pool);
  }
  return {
    name: 'mysql2',
    dialect: 'mysql',
    connect: async (onLost) => mysql2Connection(await pool.getConnection(), onLost),
    createClient: (router) =>
      overlay(pool, {
        ...statements(router),
        getConnection: () => borrow(router),
        releaseConnection: (connection: PoolConnection) => connection.release(),
        get pool() {
          if (router.hasTransaction) throw unwatched('pool');
          return pool.pool;
        },
      }),
  };
}

function statements(runner: Runner<PoolConnection>) {
  const routed =
    (name: 'query' | 'execute') =>
    (...args: [string | { readonly sql?: string }, ...unknown[]]) => {
      const sql = typeof args[0] === 'string' ? args[0] : args[0]?.sql;
      return runner.run({ sql }, (native) => Reflect.apply(native[name], native, args));
    };
  return { query: routed('query'), execute: routed('execute') };
}

/** Inside a transaction, `getConnection()` gives that transaction's connection. */
async function borrow(router: Router<PoolConnection>): Promise<PoolConnection> {
  const isShared = router.hasTransaction;
  const session = await router.borrow();
  const { native } = session;
  const { query, execute } = statements(session);
  const ownOnly = (name: 'connection' | 'prepare' | 'changeUser' | 'reset') => ({
    get() {
      if (isShared) throw unwatched(name);
      const member: unknown = Reflect.get(native, name);
      return typeof member === 'function' ? member.bind(native) : member;
    },
  });
  const members = {
    query,
    execute,
    beginTransaction: () => query('START TRANSACTION'),
    commit: () => query('COMMIT'),
    rollback: () => query('ROLLBACK'),
    release: session.release,
    destroy: session.destroy,
    end: async () => session.release(),
    [Symbol.asyncDispose]: async () => session.release(),
  };
  return overlay(
    native,
    Object.defineProperties(members, {
      connection: ownOnly('connection'),
      prepare: ownOnly('prepare'),
      changeUser: ownOnly('changeUser'),
      reset: ownOnly('reset'),
    }),
  );
}

function unwatched(member: string): Error {
  return unsupported(
    'tx.client',
    `mysql2's "${member}" cannot be used inside a transaction, because its work would pass the ` +
      'manager by. Use query() or execute().',
  );
}
