import { knexAdapter } from '@heddle/transaction/knex';
import { prismaAdapter } from '@heddle/transaction/prisma';
import { sequelizeAdapter } from '@heddle/transaction/sequelize';
import { typeormAdapter } from '@heddle/transaction/typeorm';
import mysql2 from 'mysql2';
import { POSTGRES_URL } from './databases.js';
import { IS_PRISMA_6, prismaClientOn } from './prisma-client.js';

/** `extra` is added to the data source's options. */
export async function dataSourceOn(place, poolSize, extra) {
  const { DataSource, EntitySchema } = await import('typeorm');
  const note = new EntitySchema({ name: 'note', columns: { id: { type: 'int', primary: true } } });
  const options = {
    sqlite: { type: 'better-sqlite3', database: place.file },
    postgres: { type: 'postgres', url: POSTGRES_URL, extra: place.settings },
    mariadb: { type: 'mariadb', url: place.url, driver: mysql2 },
  }[place.kind];
  return new DataSource({ ...options, poolSize, entities: [note], ...extra }).initialize();
}

export async function sequelizeOn(place, max, extra) {
  const { Sequelize, DataTypes } = await import('sequelize');
  const sequelize = new Sequelize(place.url ?? POSTGRES_URL, {
    logging: false,
    pool: { max },
    dialectOptions: { ...place.settings },
    ...extra,
  });
  const id = { type: DataTypes.INTEGER, primaryKey: true };
  sequelize.define('note', { id }, { tableName: 'note', timestamps: false });
  return sequelize;
}

/** The clients that have a pool of their own. See `clients`. */
export const orms = {
  typeorm: (_kind, place) => ({
    async open(size) {
      const source = await dataSourceOn(place, size);
      return { adapter: typeormAdapter(source), close: () => source.destroy() };
    },
    query: (client, sql) => client.query(sql),
    insert: (client, id) => client.getRepository('note').insert({ id }),
    transaction: (client, work, isolation) =>
      isolation ? client.transaction('SERIALIZABLE', work) : client.transaction(work),
    async begin(client) {
      const runner = client.createQueryRunner();
      await runner.startTransaction();
      const end = (name) => () => runner[name]().finally(() => runner.release());
      return {
        handle: runner.manager,
        commit: end('commitTransaction'),
        rollback: end('rollbackTransaction'),
      };
    },
  }),

  prisma: (kind, place) => ({
    limits: [
      'reuses-dead-connections',
      ...(kind === 'mariadb' ? ['refuses-read-only'] : []),
      ...(IS_PRISMA_6 && kind !== 'mariadb' ? ['loses-connections'] : []),
    ],
    async open(size) {
      const prisma = await prismaClientOn(place, size);
      return { prisma, adapter: prismaAdapter(prisma), close: () => prisma.$disconnect() };
    },
    query: (client, sql) =>
      /^SELECT/.test(sql) ? client.$queryRawUnsafe(sql) : client.$executeRawUnsafe(sql),
    insert: (client, id) => client.note.create({ data: { id } }),
    transaction: (client, work, isolation) =>
      client.$transaction(work, isolation && { isolationLevel: 'Serializable' }),
  }),

  knex: (kind, place) => ({
    async open(max) {
      const { default: connect } = await import('knex');
      const options = {
        sqlite: {
          client: 'better-sqlite3',
          connection: { filename: place.file },
          useNullAsDefault: true,
        },
        postgres: {
          client: 'pg',
          connection: { connectionString: POSTGRES_URL, ...place.settings },
          pool: { min: 0, max },
        },
        mariadb: { client: 'mysql2', connection: place.url, pool: { min: 0, max } },
      }[kind];
      const knex = connect({ ...options, log: { warn() {} } });
      return { knex, adapter: knexAdapter(knex), close: () => knex.destroy() };
    },
    async query(client, sql) {
      const result = await client.raw(sql);
      return { sqlite: result, postgres: result.rows, mariadb: result[0] }[kind];
    },
    insert: (client, id) => client('note').insert({ id }),
    transaction: (client, work, isolationLevel) => client.transaction(work, { isolationLevel }),
    async begin(client) {
      const handle = await client.transaction();
      const end = (name) => () => Promise.all([handle[name](), handle.executionPromise]);
      return { handle, commit: end('commit'), rollback: end('rollback') };
    },
  }),

  sequelize(_kind, place) {
    // A handle is Sequelize's transaction object, which goes into the options of each call.
    const split = (client) =>
      client.sequelize ? [client.sequelize, { transaction: client }] : [client, {}];
    return {
      async open(size) {
        const sequelize = await sequelizeOn(place, size);
        return { adapter: sequelizeAdapter(sequelize), close: () => sequelize.close() };
      },
      async query(client, sql) {
        const [sequelize, options] = split(client);
        return (await sequelize.query(sql, options))?.[0];
      },
      insert(client, id) {
        const [sequelize, options] = split(client);
        return sequelize.models.note.create({ id }, options);
      },
      transaction: (client, work, isolation) =>
        client.transaction(isolation ? { isolationLevel: 'SERIALIZABLE' } : {}, work),
      async begin(client) {
        const handle = await client.transaction();
        return { handle, commit: () => handle.commit(), rollback: () => handle.rollback() };
      },
    };
  },
};
