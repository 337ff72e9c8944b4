import type { Database } from 'better-sqlite3';
import type { PoolConnection } from 'mysql2/promise';
import type { PoolClient } from 'pg';
import type { DataSource } from 'typeorm';
import type { Connection, TransactionAdapter } from '../adapter.js';
import { mysql2Connection } from '../drivers/mysql2-connection.js';
import { pgConnection } from '../drivers/pg-connection.js';
import { sqliteConnection } from '../drivers/sqlite-connection.js';
import { routedRunner } from '../drivers/typeorm-runner.js';
import { invalidArgument, unsupported } from '../errors.js';
import { parseIsolation } from '../options.js';

type Dialect = TransactionAdapter<unknown>['dialect'];

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'better-sqlite3': 'sqlite',
};

/**
 * Transactions for a TypeORM data source. `tx.client` is the data source itself: the manager
 * replaces its `createQueryRunner`, so that every repository, builder and lazy relation is routed.
 */
export function typeormAdapter(dataSource: DataSource): TransactionAdapter<DataSource> {
  if (typeof dataSource?.createQueryRunner !== 'function') {
    throw invalidArgument('typeormAdapter()', 'a TypeORM DataSource', dataSource);
  }
  const { type, isolationLevel } = dataSource.options;
  const dialect = DIALECTS[type];
  if (!dialect) {
    const known = Object.keys(DIALECTS).join(', ');
    throw unsupported('typeormAdapter()', `the type "${type}" is not one of ${known}.`);
  }
  const isPooled = dialect !== 'sqlite';
  const unwrap = (native: unknown) =>
    dialect === 'mysql' ? (native as PoolConnection).connection : native;

  return {
    name: `TypeORM on ${type}`,
    dialect,
    soleConnection: isPooled ? undefined : dataSource,
    defaultIsolation: parseIsolation(isolationLevel),
    connect: (onLost) => connect(dataSource, dialect, onLost),
    createClient(router) {
      if (Object.hasOwn(dataSource, 'createQueryRunner')) {
        throw unsupported(
          'typeormAdapter()',
          'this data source has a transaction manager already. Share that one.',
        );
      }
      const createOwn = dataSource.createQueryRunner.bind(dataSource);
      dataSource.createQueryRunner = (mode) =>
        mode === 'slave' && dataSource.driver.isReplicated && !router.hasTransaction
          ? createOwn(mode)
          : routedRunner(dataSource, router, isPooled, unwrap);
      return dataSource;
    },
  };
}

async function connect(
  { driver }: DataSource,
  dialect: Dialect,
  onLost: (error: unknown) => void,
): Promise<Connection> {
  if (dialect === 'sqlite') {
    const database: Database | undefined = Reflect.get(driver, 'databaseConnection');
    if (database) return sqliteConnection(database);
    throw unsupported('typeormAdapter()', 'the data source is not initialized.');
  }
  const obtained = await driver.obtainMasterConnection();
  return dialect === 'postgres'
    ? pgConnection((obtained as [PoolClient])[0], onLost)
    : mysql2Connection((obtained as { promise(): PoolConnection }).promise(), onLost);
}
