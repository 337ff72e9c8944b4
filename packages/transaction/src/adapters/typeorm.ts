import type { Database } from 'better-sqlite3';
import type { PoolClient } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import type { Connection, DialectName, Router, TransactionAdapter } from '../adapter.js';
import { AsyncSlot } from '../async-slot.js';
import { encloseMethods } from '../drivers/enclose-methods.js';
import { interceptMethods } from '../drivers/intercept-methods.js';
import { mysql2Connection } from '../drivers/mysql2-connection.js';
import type { RawConnection } from '../drivers/mysql2-query.js';
import { pgConnection } from '../drivers/pg-connection.js';
import { isMysql2, POOLED_DRIVERS } from '../drivers/pooled-drivers.js';
import { routeOnce } from '../drivers/route-once.js';
import { sqliteConnection } from '../drivers/sqlite-connection.js';
import { pooledRunners } from '../drivers/typeorm-pooled.js';
import { sqliteRunners } from '../drivers/typeorm-sqlite.js';
import { Subscribers } from '../drivers/typeorm-subscribers.js';
import { Entities } from '../entities/entities.js';
import { CHANGE_ENTITIES, noteEntities } from '../entities/typeorm-entities.js';
import { invalidArgument, unsupported } from '../errors.js';
import { parseIsolation } from '../options.js';

const WHERE = 'typeormAdapter()';
const DIALECTS: Readonly<Record<string, DialectName>> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'better-sqlite3': 'sqlite',
};

/** The methods of an entity manager that can write more than once, if only through subscribers. */
const OPERATIONS = `transaction save remove softRemove recover insert upsert update updateAll delete
  deleteAll softDelete restore increment decrement`.split(/\s+/);

/**
 * Transactions for a TypeORM data source. `tx.client` is the data source itself: the manager
 * replaces its `createQueryRunner`, so that every repository, builder and lazy relation is routed.
 */
export function typeormAdapter(dataSource: DataSource): TransactionAdapter<DataSource> {
  if (typeof dataSource?.createQueryRunner !== 'function' || !('isInitialized' in dataSource)) {
    throw invalidArgument(WHERE, 'a DataSource of TypeORM 0.3.20 or later', dataSource);
  }
  const { type, isolationLevel } = dataSource.options;
  const dialect = DIALECTS[type];
  if (!dialect) {
    throw unsupported(
      WHERE,
      `the type "${type}" is not one of ${Object.keys(DIALECTS).join(', ')}.`,
    );
  }
  if (dialect === 'mysql' && !isMysql2(Reflect.get(dataSource.driver, 'mysql'))) {
    throw unsupported(
      WHERE,
      'this data source uses the driver "mysql", but the manager needs "mysql2". Install mysql2, ' +
        'and give it to the data source as the option "driver".',
    );
  }

  let subscribers: Subscribers | undefined;
  return {
    name: `TypeORM on ${type}`,
    dialect,
    soleConnection: dialect === 'sqlite' ? dataSource : undefined,
    defaultIsolation: parseIsolation(isolationLevel),
    connect: (onLost) => connect(dataSource, dialect, onLost),
    createClient(router) {
      routeOnce(WHERE, 'data source', dataSource);
      subscribers = route(dataSource, dialect, router);
      return dataSource;
    },
    onBegin: () => subscribers?.begin(),
  };
}

function route(dataSource: DataSource, dialect: DialectName, router: Router): Subscribers {
  const inOperation = new AsyncSlot(false);
  const operations: EntityManager = Object.create(Object.getPrototypeOf(dataSource.manager));
  encloseMethods(operations, OPERATIONS, (name, work) =>
    router.enclose(name, dialect === 'sqlite' ? () => inOperation.run(true, work) : work),
  );
  const entities = new Entities(router);
  interceptMethods(operations, CHANGE_ENTITIES, (method, manager, args) => {
    if (router.hasTransaction) noteEntities(dataSource, entities, args);
    return Reflect.apply(method, manager, args);
  });
  Object.setPrototypeOf(dataSource.manager, operations);
  const createManager = dataSource.createEntityManager.bind(dataSource);
  dataSource.createEntityManager = (runner?: QueryRunner) =>
    Object.setPrototypeOf(createManager(runner), operations);

  const create =
    dialect === 'sqlite'
      ? sqliteRunners(dataSource, router, () => inOperation.current)
      : pooledRunners(dataSource, router, POOLED_DRIVERS[dialect]);
  const subscribers = new Subscribers(dataSource, router, create);
  dataSource.createQueryRunner = subscribers.createQueryRunner;
  return subscribers;
}

async function connect(
  { driver }: DataSource,
  dialect: DialectName,
  onLost: (error: unknown) => void,
): Promise<Connection> {
  if (dialect === 'sqlite') {
    const database: Database | undefined = Reflect.get(driver, 'databaseConnection');
    if (database) return sqliteConnection(database);
    throw unsupported(WHERE, 'the data source is not initialized.');
  }
  const obtained = await driver.obtainMasterConnection();
  return dialect === 'postgres'
    ? pgConnection((obtained as [PoolClient])[0], onLost)
    : mysql2Connection((obtained as RawConnection).promise(), onLost);
}
