import type { PGliteInterface, Transaction } from '@electric-sql/pglite';
import type { Connection, Router, TransactionAdapter } from '../adapter.js';
import { postgresModes } from '../dialects/postgres.js';
import { type Held, holdOpen } from '../drivers/hold-open.js';
import { overlay } from '../drivers/overlay.js';
import { invalidArgument, unsupported } from '../errors.js';

type Queryable = Pick<Transaction, 'query' | 'sql' | 'exec'>;

/** Transactions on a PGlite database. It has one connection, so they take turns. */
export function pgliteAdapter<Database extends PGliteInterface>(
  database: Database,
): TransactionAdapter<Database, Queryable> {
  if (typeof database?.transaction !== 'function' || typeof database.execProtocol !== 'function') {
    throw invalidArgument('pgliteAdapter()', 'a PGlite database', database);
  }
  return {
    name: 'PGlite',
    dialect: 'postgres',
    soleConnection: database,
    connect: async () => connectionTo(database),
    createClient: (router) => routedDatabase(database, router),
  };
}

/** Goes through PGlite's own `transaction`, so that queries on the bare database wait outside. */
function connectionTo(database: PGliteInterface & { isInTransaction?(): boolean }) {
  let opening: Promise<Held<Transaction>> | undefined;
  let native: Queryable = database;

  async function end(how: (held: Held<Transaction>) => Promise<unknown>): Promise<void> {
    const held = opening;
    opening = undefined;
    if (held) await how(await held);
  }
  const rollback = () => end((held) => held.fail(new Error('Rolled back')));

  return {
    get native() {
      return native;
    },
    async begin(settings) {
      opening = holdOpen((callback) => database.transaction(callback));
      native = (await opening).value;
      const modes = postgresModes(settings);
      if (modes) await native.exec(`SET TRANSACTION${modes}`);
    },
    commit: () => end((held) => held.finish()),
    rollback,
    query: async (sql) => (await native.exec(sql))[0]?.rows ?? [],
    // A database in a worker cannot tell, and is taken to be as it was left.
    isInTransaction: () => database.isInTransaction?.() ?? opening !== undefined,
    release() {},
    destroy: () => (native === database && !opening ? database.exec('ROLLBACK') : rollback()),
  } satisfies Connection<Queryable>;
}

function routedDatabase<Database extends PGliteInterface>(
  database: Database,
  router: Router<Queryable>,
): Database {
  // These wait for PGlite's own lock, which the caller's transaction holds.
  const outsideOnly = (name: 'describeQuery' | 'refreshArrayTypes' | 'listen' | 'unlisten') => {
    return async (...args: unknown[]) => {
      if (!router.hasTransaction) return Reflect.apply(database[name], database, args);
      throw unsupported('tx.client', `PGlite cannot ${name}() inside a transaction.`);
    };
  };
  const routed: Queryable & Pick<PGliteInterface, 'transaction'> = {
    query: (sql, ...rest) => router.run({ sql }, (native) => native.query(sql, ...rest)),
    exec: (sql, ...rest) => router.run({ sql }, (native) => native.exec(sql, ...rest)),
    sql: (parts, ...values) =>
      router.run({ sql: parts.join('?') }, (native) => native.sql(parts, ...values)),
    transaction: (callback) => router.run({ sql: 'BEGIN' }, () => database.transaction(callback)),
  };
  return overlay(database, {
    ...routed,
    describeQuery: outsideOnly('describeQuery'),
    refreshArrayTypes: outsideOnly('refreshArrayTypes'),
    listen: outsideOnly('listen'),
    unlisten: outsideOnly('unlisten'),
  });
}
