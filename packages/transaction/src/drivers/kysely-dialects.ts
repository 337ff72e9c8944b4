import type { Transaction } from '@electric-sql/pglite';
import {
  type Dialect,
  MysqlDialect,
  type MysqlPool,
  type PostgresCursorConstructor,
  PostgresDialect,
  type PostgresPoolClient,
  type SqliteDatabase,
  SqliteDialect,
} from 'kysely';

/** Makes one of Kysely's own dialects, whose whole pool is the given connection. */
export type DialectOn = (native: unknown, cursor?: PostgresCursorConstructor) => Dialect;

const onPg: DialectOn = (native, cursor) => {
  const pool = {
    connect: async () => native as PostgresPoolClient,
    end: async () => {},
    // With these two, Kysely cancels a query through a new client, and need not wait for the pool.
    Client: native?.constructor,
    options: Reflect.get(Object(native), 'connectionParameters'),
  };
  return new PostgresDialect({ pool, cursor });
};

const onPglite: DialectOn = (native) =>
  onPg({
    async query(sql: string, values: unknown[]) {
      const { command, affectedRows, rows } = await (native as Transaction).query(sql, values);
      return { command, rowCount: affectedRows ?? 0, rows };
    },
  });

const onMysql2: DialectOn = (native) => {
  const pool: MysqlPool = {
    getConnection: (callback) => callback(undefined, (native as { connection: never }).connection),
    end: (callback) => callback(undefined),
  };
  return new MysqlDialect({ pool });
};

const onSqlite: DialectOn = (native) => new SqliteDialect({ database: native as SqliteDatabase });

/** By the name of the driver's adapter. */
export const KYSELY_DIALECTS: ReadonlyMap<string, DialectOn> = new Map([
  ['pg', onPg],
  ['PGlite', onPglite],
  ['mysql2', onMysql2],
  ['better-sqlite3', onSqlite],
]);
