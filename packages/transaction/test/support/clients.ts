import { drizzleAdapter } from '@heddle/transaction/drizzle';
import { kyselyAdapter } from '@heddle/transaction/kysely';
import { prismaAdapter } from '@heddle/transaction/prisma';
import { typeormAdapter } from '@heddle/transaction/typeorm';
import { runOnSqlite } from './databases.js';
import { generatePrismaClient } from './prisma-client.js';

/**
 * Each function teaches the tests one client: `open(size)` gives an adapter, `insert` writes a note
 * in the client's own style, and `query` runs SQL and returns rows.
 */
export const clients = {
  async driver(kind, place) {
    const query = {
      sqlite: async (client, sql) => runOnSqlite(client, sql),
      pglite: async (client, sql) => (await client.query(sql)).rows,
      postgres: async (client, sql) => (await client.query(sql)).rows,
      mariadb: async (client, sql) => (await client.query(sql))[0],
    }[kind];
    const insert = (client, id) => query(client, `INSERT INTO note VALUES (${id})`);
    return { open: place.driver, query, insert };
  },

  async kysely(_kind, place) {
    const { sql } = await import('kysely');
    return {
      open(size) {
        const driver = place.driver(size);
        return { ...driver, adapter: kyselyAdapter(driver.adapter) };
      },
      query: async (client, text) => (await sql.raw(text).execute(client)).rows,
      insert: (client, id) => client.insertInto('note').values({ id }).execute(),
    };
  },

  async drizzle(kind, place) {
    const [entry, core, table] = {
      sqlite: ['better-sqlite3', 'sqlite-core', 'sqliteTable'],
      pglite: ['pglite', 'pg-core', 'pgTable'],
      postgres: ['node-postgres', 'pg-core', 'pgTable'],
      mariadb: ['mysql2', 'mysql-core', 'mysqlTable'],
    }[kind];
    const { drizzle } = await import(/* @vite-ignore */ `drizzle-orm/${entry}`);
    const columns = await import(/* @vite-ignore */ `drizzle-orm/${core}`);
    const note = columns[table]('note', { id: (columns.integer ?? columns.int)('id') });
    return {
      open(size) {
        const driver = place.driver(size);
        return { ...driver, adapter: drizzleAdapter(driver.adapter, (client) => drizzle(client)) };
      },
      async query(client, sql) {
        if (kind === 'sqlite') return /^SELECT/.test(sql) ? client.all(sql) : client.run(sql);
        const result = await client.execute(sql);
        return result.rows ?? result[0];
      },
      insert: (client, id) => client.insert(note).values({ id }),
    };
  },

  async typeorm(kind, place) {
    const { DataSource, EntitySchema } = await import('typeorm');
    const note = new EntitySchema({
      name: 'note',
      columns: { id: { type: 'int', primary: true } },
    });
    return {
      async open(poolSize) {
        const options = {
          sqlite: { type: 'better-sqlite3', database: place.file },
          postgres: {
            type: 'postgres',
            url: process.env.HEDDLE_POSTGRES_URL,
            extra: place.settings,
          },
          mariadb: { type: 'mariadb', url: place.url },
        }[kind];
        const source = await new DataSource({
          ...options,
          poolSize,
          entities: [note],
        }).initialize();
        return { adapter: typeormAdapter(source), close: () => source.destroy() };
      },
      query: (client, sql) => client.query(sql),
      insert: (client, id) => client.getRepository(note).insert({ id }),
    };
  },

  async prisma(kind, place) {
    const provider = { sqlite: 'sqlite', postgres: 'postgresql', mariadb: 'mysql' }[kind];
    const { PrismaClient, remove } = await generatePrismaClient(provider);
    const driverAdapter = {
      async sqlite() {
        const { PrismaBetterSqlite3 } = await import('@prisma/adapter-better-sqlite3');
        return new PrismaBetterSqlite3({ url: place.file });
      },
      async postgres(size) {
        const { PrismaPg } = await import('@prisma/adapter-pg');
        return new PrismaPg(place.pool(size), { schema: place.name, disposeExternalPool: true });
      },
      async mariadb(size) {
        const { PrismaMariaDb } = await import('@prisma/adapter-mariadb');
        return new PrismaMariaDb(`${place.url}?connectionLimit=${size}`);
      },
    }[kind];
    return {
      async open(size) {
        const prisma = new PrismaClient({ adapter: await driverAdapter(size) });
        await prisma.$queryRawUnsafe('SELECT 1');
        return { prisma, adapter: prismaAdapter(prisma), close: () => prisma.$disconnect() };
      },
      query: (client, sql) =>
        /^SELECT/.test(sql) ? client.$queryRawUnsafe(sql) : client.$executeRawUnsafe(sql),
      insert: (client, id) => client.note.create({ data: { id } }),
      remove,
    };
  },
};
