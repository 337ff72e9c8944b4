import type { TransactionAdapter } from '../adapter.js';
import { type Options, OwnPool } from '../drivers/postgres-js-3.js';
import { type ReservedSql, reservedFromPool } from '../drivers/postgres-js-4.js';
import { guardSql } from '../drivers/postgres-js-bare.js';
import { routedSql } from '../drivers/postgres-js-client.js';
import { postgresJsConnection, type Reserved } from '../drivers/postgres-js-connection.js';
import type { Line, Tag } from '../drivers/postgres-js-query.js';
import { invalidArgument } from '../errors.js';

interface Pool extends Tag {
  readonly options: Options;
  reserve(): Promise<ReservedSql>;
}

type Take = (onLost: (error: unknown) => void) => Promise<Reserved>;

/** Kept on the pool, so that all its managers share the connections, and pass its guard. */
const TAKE = Symbol.for('heddle.transaction.take');

/**
 * Transactions for postgres.js 3.4 and 4. `tx.client` is a `sql`. Inside a transaction, the `sql`
 * that you give refuses writes.
 */
export function postgresAdapter<
  Sql extends { readonly options: object; readonly reserve: unknown },
>(sql: Sql): TransactionAdapter<Sql> {
  if (typeof sql?.reserve !== 'function' || !sql.options) {
    throw invalidArgument(
      'postgresAdapter()',
      'what postgres() returns, of version 3.4 or later',
      sql,
    );
  }
  const pool = sql as unknown as Pool;
  if (!(TAKE in pool)) Object.defineProperty(pool, TAKE, { value: takerOf(pool) });
  const take: Take = Reflect.get(pool, TAKE);

  const adapter: TransactionAdapter<Sql, Line> = {
    name: 'postgres.js',
    dialect: 'postgres',
    connect: async (onLost) => postgresJsConnection(await take(onLost)),
    createClient(router) {
      guardSql(pool, router);
      return routedSql(pool, router) as unknown as Sql;
    },
  };
  return adapter;
}

function takerOf(pool: Pool): Take {
  const { reserve } = pool;
  // Version 4 brought `batch`.
  if ('batch' in pool) return async (onLost) => reservedFromPool(await reserve(), onLost);
  const own = new OwnPool(pool);
  return (onLost) => own.take(onLost);
}
