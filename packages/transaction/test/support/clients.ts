import { drizzleAdapter } from '@heddle/transaction/drizzle';
import { kyselyAdapter } from '@heddle/transaction/kysely';
import { postgresAdapter } from '@heddle/transaction/postgres';
import { ControlledTransaction, sql as kyselySql } from 'kysely';
import postgres from 'postgres';
import { POSTGRES_URL, runOnSqlite } from './databases.js';
import { mongoClients } from './mongo-clients.js';
import { orms } from './orms.js';

const EVERYWHERE = ['driver', 'kysely', 'drizzle'];

/** The clients that run on each kind of database. */
export const CLIENTS_OF = {
  sqlite: [...EVERYWHERE, 'typeorm', 'prisma', 'knex'],
  pglite: EVERYWHERE,
  postgres: [
    ...EVERYWHERE,
    'typeorm',
    'prisma',
    'knex',
    'sequelize',
    'postgres.js',
    'drizzle on postgres.js',
  ],
  mariadb: [...EVERYWHERE, 'typeorm', 'prisma', 'knex', 'sequelize'],
  mongodb: ['mongodb', 'mongoose'],
};

const BY_HAND = {
  async postgres(pool) {
    const handle = await pool.connect();
    await handle.query('BEGIN');
    const end = (sql) => () => handle.query(sql).finally(() => handle.release());
    return { handle, commit: end('COMMIT'), rollback: end('ROLLBACK') };
  },
  async mariadb(pool) {
    const handle = await pool.getConnection();
    await handle.beginTransaction();
    const end = (name) => () => handle[name]().finally(() => handle.release());
    return { handle, commit: end('commit'), rollback: end('rollback') };
  },
};

const pgliteTransaction = (client, work, isolation) =>
  client.transaction(async (handle) => {
    if (isolation) await handle.query(`SET TRANSACTION ISOLATION LEVEL ${isolation}`);
    return work(handle);
  });

function postgresJsOn(place, max, url = POSTGRES_URL) {
  const sql = postgres(url, { max, connection: place.settings, onnotice() {} });
  // Under zone.js, version 3 never ends without a timeout.
  return { sql, adapter: postgresAdapter(sql), close: () => sql.end({ timeout: 0 }) };
}

/**
 * Each function teaches the tests one client, in the terms of `ConformanceSubject`. `place` is
 * filled in only when the tests start.
 */
export const clients = {
  ...orms,
  ...mongoClients,

  'postgres.js': (_kind, place) => ({
    open: (size, url) => postgresJsOn(place, size, url),
    query: (sql, text) => sql.unsafe(text),
    insert: (sql, id) => sql`INSERT INTO note VALUES (${id})`,
    transaction: (sql, work, level) =>
      level ? sql.begin(`isolation level ${level}`, work) : sql.begin(work),
    async begin(sql) {
      const handle = await sql.reserve();
      await handle`BEGIN`;
      const end = (text) => () => handle.unsafe(text).finally(handle.release);
      return { handle, commit: end('COMMIT'), rollback: end('ROLLBACK') };
    },
  }),

  'drizzle on postgres.js': (_kind, place) =>
    clients.drizzle('postgres.js', { driver: (size, url) => postgresJsOn(place, size, url) }),

  driver(kind, place) {
    const query = {
      sqlite: async (client, sql) => runOnSqlite(client, sql),
      pglite: async (client, sql) => (await client.query(sql)).rows,
      postgres: async (client, sql) => (await client.query(sql)).rows,
      mariadb: async (client, sql) => (await client.query(sql))[0],
    }[kind];
    return {
      open: (size, url) => place.driver(size, url),
      query,
      insert: (client, id) => query(client, `INSERT INTO note VALUES (${id})`),
      begin: BY_HAND[kind],
      ...(kind === 'pglite' && { transaction: pgliteTransaction }),
      ...(kind === 'sqlite' && { isSynchronous: true, script: (client, sql) => client.exec(sql) }),
    };
  },

  kysely(_kind, place) {
    async function begin(client) {
      const handle = await client.startTransaction().execute();
      const end = (name) => () => handle[name]().execute();
      return { handle, commit: end('commit'), rollback: end('rollback') };
    }
    return {
      open(size) {
        const driver = place.driver(size);
        return { ...driver, adapter: kyselyAdapter(driver.adapter) };
      },
      query: async (client, text) => (await kyselySql.raw(text).execute(client)).rows,
      insert: (client, id) => client.insertInto('note').values({ id }).execute(),
      transaction(client, work, isolation) {
        const builder = client.withoutPlugins().transaction();
        return (isolation ? builder.setIsolationLevel(isolation) : builder).execute(work);
      },
      // Kysely 0.27 has no such transactions.
      begin: ControlledTransaction && begin,
    };
  },

  drizzle(kind, place) {
    const [entry, core, table] = {
      sqlite: ['better-sqlite3', 'sqlite-core', 'sqliteTable'],
      pglite: ['pglite', 'pg-core', 'pgTable'],
      postgres: ['node-postgres', 'pg-core', 'pgTable'],
      'postgres.js': ['postgres-js', 'pg-core', 'pgTable'],
      mariadb: ['mysql2', 'mysql-core', 'mysqlTable'],
    }[kind];
    let note;
    const transaction = (client, work, isolationLevel) =>
      client.transaction(work, isolationLevel && { isolationLevel });
    return {
      async open(size, url) {
        const { drizzle } = await import(/* @vite-ignore */ `drizzle-orm/${entry}`);
        const columns = await import(/* @vite-ignore */ `drizzle-orm/${core}`);
        note ??= columns[table]('note', { id: (columns.integer ?? columns.int)('id') });
        const driver = place.driver(size, url);
        const adapter = drizzleAdapter(driver.adapter, (client) => drizzle(client));
        return { ...driver, note, drizzle, adapter };
      },
      async query(client, sql) {
        if (kind === 'sqlite') return /^SELECT/.test(sql) ? client.all(sql) : client.run(sql);
        const result = await client.execute(sql);
        return kind === 'mariadb' ? result[0] : (result.rows ?? result);
      },
      insert: (client, id) => client.insert(note).values({ id }),
      ...(kind === 'sqlite'
        ? { isSynchronous: true, script: (client, sql) => client.$client.exec(sql) }
        : { transaction }),
    };
  },
};
