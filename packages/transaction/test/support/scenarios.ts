import { setTimeout as sleep } from 'node:timers/promises';
import { sql as kyselySql } from 'kysely';
import { fail, failureOf, gate } from './rig.js';

const SERVERS = ['postgres', 'mariadb'];
const EVERYWHERE = [...SERVERS, 'sqlite'];
const UNROUTED = 'HEDDLE_UNROUTED_CLIENT';

/** Sequelize's handle goes into the options of each call. */
const optionsOf = (handle) => (handle.sequelize ? { transaction: handle } : {});

/** Runs `write` in a transaction that fails, and in one that commits. */
async function undoneThenKept({ transaction }, write, seen) {
  await failureOf(transaction((handle) => write(handle, 1).then(fail)));
  await transaction((handle) => write(handle, 2).then(() => seen.push('end')));
  return seen;
}

/** Two transactions that have both found nothing before either of them inserts. */
function race(method) {
  return async ({ db, transaction }) => {
    const { note } = db.models;
    const bothLooked = gate();
    let looked = 0;
    note.beforeCreate(() => (++looked === 2 ? bothLooked.open() : bothLooked));
    const once = () =>
      transaction(
        async (handle) => (await note[method]({ where: { id: 1 }, ...optionsOf(handle) }))[1],
      );
    return (await Promise.all([once(), once()])).sort();
  };
}

function mailAfterCommit(create) {
  return (setting) => {
    const { note } = setting.db.models;
    const mails = [];
    note.afterCreate(({ id }, { transaction }) => transaction.afterCommit(() => mails.push(id)));
    return undoneThenKept(setting, (handle, id) => create(note, id, optionsOf(handle)), mails);
  };
}

/** Starts a long query, and stops it by the library's own means. It is over well before it would end. */
function cancelling(start) {
  return async ({ transaction, admin, kind }) => {
    const text = `SELECT ${kind === 'postgres' ? 'pg_sleep' : 'sleep'}(600) AS n${process.pid}`;
    const list =
      kind === 'postgres'
        ? 'pg_stat_activity WHERE query'
        : 'information_schema.processlist WHERE info';
    const active = kind === 'postgres' ? "AND state = 'active'" : '';
    const until = async (count) => {
      while ((await admin(`SELECT 1 FROM ${list} = '${text}' ${active}`)).length !== count)
        await sleep(5);
    };
    await failureOf(
      transaction(async (handle) => {
        await start(handle, text, () => until(1));
        fail();
      }),
    );
    await until(0);
    return 'stopped';
  };
}

/** From 0.29 on, `execute` takes options. */
const KYSELY_CANCELS = kyselySql``.execute.length > 1;

/**
 * Each runs twice: in the library's own transaction, and in a managed one. `transaction(work)` gives
 * `work` the library's handle, or `tx.client`. Both must give `gives`, unless Heddle `refuses`.
 */
export const SCENARIOS = [
  {
    name: 'a hook waits for the commit',
    through: ['sequelize'],
    on: SERVERS,
    gives: ['end', 2],
    run: mailAfterCommit((note, id, options) => note.create({ id }, options)),
  },
  {
    name: 'a bulk hook waits for the commit',
    through: ['sequelize'],
    on: SERVERS,
    gives: ['end', 2],
    run: mailAfterCommit((note, id, options) =>
      note.bulkCreate([{ id }], { ...options, individualHooks: true }),
    ),
  },
  ...['findOrCreate', 'findCreateFind'].map((method) => ({
    name: `two calls race in ${method}()`,
    through: ['sequelize'],
    on: ['postgres'],
    gives: [false, true],
    run: race(method),
  })),
  {
    name: 'a stale save is caught and repeated',
    through: ['sequelize'],
    on: SERVERS,
    gives: ['SequelizeOptimisticLockError', 4],
    async run({ db, transaction }) {
      const Stock = db.define('stock', { count: 'INTEGER' }, { version: true });
      await Stock.sync({ force: true });
      const stale = await Stock.create({ count: 10 });
      await (await Stock.findByPk(stale.id)).update({ count: 5 });
      const { name } = await transaction(async (handle) => {
        const takeOne = () => stale.update({ count: stale.count - 1 }, optionsOf(handle));
        const error = await failureOf(takeOne());
        await stale.reload(optionsOf(handle)).then(takeOne);
        return error;
      });
      return [name, (await Stock.findByPk(stale.id)).count];
    },
  },
  {
    name: '`transaction: null` reads outside',
    through: ['sequelize'],
    on: SERVERS,
    gives: 0,
    run: ({ db, transaction, insert }) =>
      transaction((handle) =>
        insert(handle, 1).then(() => db.models.note.count({ transaction: null })),
      ),
  },
  {
    name: '`transaction: null` writes outside',
    through: ['sequelize'],
    on: SERVERS,
    gives: 1,
    refuses: UNROUTED,
    run: ({ db, transaction }) =>
      transaction(async () => (await db.models.note.create({ id: 1 }, { transaction: null })).id),
  },
  {
    name: '`transaction: null` finds or creates outside',
    through: ['sequelize'],
    on: SERVERS,
    gives: true,
    refuses: UNROUTED,
    run: ({ db, transaction }) =>
      transaction(
        async () => (await db.models.note.findOrCreate({ where: { id: 1 }, transaction: null }))[1],
      ),
  },
  {
    name: 'a subscriber hears each step, from one query runner',
    through: ['typeorm'],
    on: EVERYWHERE,
    gives: [
      ...['beforeStart', 'afterStart', 'insert', 'beforeRollback', 'afterRollback [1] false'],
      ...['beforeStart', 'afterStart', 'insert', 'end', 'beforeCommit', 'afterCommit [2] false'],
    ],
    run(setting) {
      const seen = [];
      const waiting = new WeakMap();
      const end =
        (name) =>
        async ({ queryRunner, manager }) => {
          await manager.query('SELECT 1');
          const kept =
            queryRunner.data.waiting === waiting.get(queryRunner) && queryRunner.data.waiting;
          seen.push(`${name} [${kept}] ${queryRunner.isTransactionActive}`);
        };
      setting.db.subscribers.push({
        beforeTransactionStart: () => seen.push('beforeStart'),
        afterTransactionStart: () => seen.push('afterStart'),
        afterInsert({ queryRunner, entity }) {
          queryRunner.data.waiting = [entity.id];
          waiting.set(queryRunner, queryRunner.data.waiting);
          seen.push('insert');
        },
        beforeTransactionCommit: () => seen.push('beforeCommit'),
        afterTransactionCommit: end('afterCommit'),
        beforeTransactionRollback: () => seen.push('beforeRollback'),
        afterTransactionRollback: end('afterRollback'),
      });
      return undoneThenKept(
        setting,
        (handle, id) => handle.getRepository('note').save({ id }),
        seen,
      );
    },
  },
  {
    name: 'a subscriber throws after an update of no row, and that is caught',
    through: ['typeorm'],
    on: EVERYWHERE,
    gives: [1],
    async run({ db, transaction, insert, notes }) {
      db.subscribers.push({ afterUpdate: fail });
      await transaction(async (handle) => {
        await failureOf(handle.getRepository('note').update({ id: 7 }, { id: 8 }));
        await insert(handle, 1);
      });
      return notes();
    },
  },
  {
    name: 'an update finds no row, and an upsert follows',
    through: ['prisma'],
    on: EVERYWHERE,
    gives: ['P2025', 1],
    run: ({ transaction }) =>
      transaction(async ({ note }) => [
        (await failureOf(note.update({ where: { id: 1 }, data: { id: 2 } }))).code,
        (await note.upsert({ where: { id: 1 }, create: { id: 1 }, update: {} })).id,
      ]),
  },
  {
    name: 'the bare client writes outside',
    through: ['prisma'],
    on: SERVERS,
    gives: { id: 1 },
    refuses: UNROUTED,
    run: ({ transaction, opened }) =>
      transaction(() => opened.prisma.note.create({ data: { id: 1 } })),
  },
  {
    name: 'the bare pool writes outside',
    through: ['kysely', 'drizzle'],
    on: SERVERS,
    gives: [1],
    refuses: UNROUTED,
    run: ({ transaction, opened, notes }) =>
      transaction(() => opened.pool.query('INSERT INTO note VALUES (1)')).then(notes),
  },
  {
    name: 'an inner transaction fails alone',
    through: ['knex', 'drizzle', 'typeorm', 'drizzle on postgres.js'],
    on: SERVERS,
    gives: [1, 3],
    async run({ transaction, insert, notes }) {
      await transaction(async (handle) => {
        await insert(handle, 1);
        await failureOf(
          handle.transaction((inner) => insert(inner, 2).then(() => insert(inner, 1))),
        );
        await insert(handle, 3);
      });
      return notes();
    },
  },
  {
    name: 'a query is cancelled',
    through: ['knex'],
    on: SERVERS,
    gives: 'stopped',
    run: cancelling((db, text) => db.raw(text).timeout(300, { cancel: true })),
  },
  {
    name: 'a query is cancelled',
    through: ['postgres.js'],
    on: ['postgres'],
    gives: 'stopped',
    run: cancelling(async (sql, text, untilRunning) => {
      const query = sql.unsafe(text).execute();
      await Promise.all([query, untilRunning().then(() => query.cancel())]);
    }),
  },
  {
    name: 'a query is cancelled',
    through: KYSELY_CANCELS ? ['kysely'] : [],
    on: SERVERS,
    gives: 'stopped',
    run: cancelling(async (db, text, untilRunning) => {
      const controller = new AbortController();
      const options = { signal: controller.signal, inflightQueryAbortStrategy: 'cancel query' };
      void untilRunning().then(() => controller.abort());
      await kyselySql.raw(text).execute(db, options);
    }),
  },
];
