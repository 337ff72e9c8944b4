import { setTimeout as sleep } from 'node:timers/promises';
import { createTransactionManager } from '@heddle/transaction';
import { typeormAdapter } from '@heddle/transaction/typeorm';
import mysql from 'mysql';
import { DataSource } from 'typeorm';
import { expect, it, onTestFinished } from 'vitest';
import { describeOn, POSTGRES_URL } from './support/databases.js';
import { dataSourceOn } from './support/orms.js';
import {
  boom,
  fail,
  failureOf,
  gate,
  ignore,
  NESTED,
  notesIn,
  ROLLED_BACK,
  UNSUPPORTED,
  undone,
  useDatabase,
} from './support/rig.js';

it('refuses the old mysql driver by name, before it connects', () => {
  const source = new DataSource({ type: 'mysql', driver: mysql });
  expect(() => typeormAdapter(source)).toThrow(/the driver "mysql".*"mysql2"/);
});

for (const kind of ['sqlite', 'postgres', 'mariadb']) {
  describeOn(kind, 'TypeORM', () => {
    const database = useDatabase(kind);
    const notes = () => notesIn(database);
    async function setUp(subscriber = {}, { size = 4, extra = {}, acquireTimeoutMs = 2000 } = {}) {
      const source = await dataSourceOn(database, size, extra);
      onTestFinished(() => source.isInitialized && source.destroy());
      const tx = createTransactionManager(typeormAdapter(source), { acquireTimeoutMs });
      source.subscribers.push(subscriber);
      return { source, tx, repository: source.getRepository('note') };
    }
    const audit = (write) => ({
      afterInsert: (event) => event.entity.id < 10 && write(event, event.entity.id + 10),
    });

    it.each(['beforeQuery', 'afterQuery'])(
      'lets a %s subscriber send a statement',
      async (event) => {
        const pending = [];
        const { source, tx } = await setUp({
          [event]({ query, queryRunner }) {
            if (query !== 'SELECT 1') return undefined;
            pending.push(queryRunner.query('INSERT INTO note VALUES (1)'));
            return pending.at(-1);
          },
        });
        await undone(tx, async () => {
          await source.query('SELECT 1');
          await Promise.all(pending);
          // TypeORM 0.3.20 sends no such events on better-sqlite3.
          expect(await source.query('SELECT id FROM note')).toHaveLength(pending.length);
          expect(pending.length === 1 || kind === 'sqlite').toBe(true);
        });
        expect(await notes()).toEqual([]);
      },
    );

    it.each([
      ["the event's manager", (_, { manager }, id) => manager.save('note', { id })],
      ['a repository', ({ repository }, _, id) => repository.save({ id })],
      ['a managed call', ({ tx, repository }, _, id) => tx.run(() => repository.save({ id }))],
    ])('lets a subscriber write through %s, with a transaction and without', async (_, write) => {
      const made = await setUp(audit((event, id) => write(made, event, id)));
      await made.repository.save({ id: 1 });
      await made.tx.run(() => made.repository.save({ id: 2 }));
      await undone(made.tx, () => made.repository.save({ id: 3 }));
      expect(await notes()).toEqual([1, 2, 11, 12]);
    });

    it("undoes a subscriber's managed call with the save() that fails", async () => {
      const { tx, repository } = await setUp(
        audit((_, id) => tx.run(() => repository.insert({ id })).then(fail)),
      );
      expect(await failureOf(repository.save({ id: 1 }))).toBe(boom);
      expect(await notes()).toEqual([]);
    });

    it('lets a managed call follow the commit of a save()', async () => {
      let commits = 0;
      const { tx, repository } = await setUp({
        afterTransactionCommit: () => ++commits === 1 && tx.run(() => repository.insert({ id: 2 })),
      });
      await repository.save({ id: 1 });
      expect([await notes(), commits]).toEqual([[1, 2], 2]);
    });

    it('tells a subscriber what became of each savepoint, once the transaction has ended', async () => {
      const published = [];
      const { source, tx, repository } = await setUp({
        afterInsert({ queryRunner: { data }, entity }) {
          data.waiting = [...(data.waiting ?? []), entity.id];
        },
        afterTransactionCommit: ({ queryRunner }) =>
          published.push(...(queryRunner.data.waiting ?? [])),
      });
      const nested = (id, end) => tx.run(() => repository.save({ id }).then(end), NESTED);
      const own = (id, end) =>
        source.transaction(async (manager) => {
          await manager.save('note', { id });
          await repository.save({ id: id + 1 }).then(end);
        });
      const work = async (from) => {
        await repository.save({ id: from });
        await Promise.allSettled([nested(from + 1, fail), nested(from + 2, ignore)]);
        await Promise.allSettled([own(from + 3, fail), own(from + 5, ignore)]);
        expect(published).toEqual([]);
      };
      await undone(tx, () => work(10));
      await tx.run(() => work(1));
      expect([published, await notes()]).toEqual([
        [1, 3, 6, 7],
        [1, 3, 6, 7],
      ]);
    });

    it.each(['save', 'insert'])('keeps all of a %s() that nobody awaits', async (name) => {
      const { tx, repository } = await setUp(
        audit((_, id) => sleep(10).then(() => repository.insert({ id }))),
      );
      await tx.run(() => void repository[name]({ id: 1 }));
      expect(await notes()).toEqual([1, 11]);
    });

    it('bounds the wait for a save() that never ends, and for a loop of them', async () => {
      const stuck = await setUp(
        audit(() => gate()),
        { acquireTimeoutMs: 300 },
      );
      await expect(stuck.tx.run(() => void stuck.repository.save({ id: 1 }))).rejects.toThrow(
        'nobody awaited',
      );
      let loop;
      const saveForEver = async () => {
        for (let id = 10; ; id++) await stuck.repository.save({ id });
      };
      await stuck.tx.run(() => {
        loop = failureOf(saveForEver());
      });
      expect([(await loop).code, await notes()]).toEqual(['HEDDLE_TRANSACTION_ENDED', [10]]);
    });

    it('keeps none of a save() that fails half done', async () => {
      const { tx, repository } = await setUp(audit(fail));
      const error = await failureOf(tx.run(() => repository.save({ id: 1 }).catch(ignore)));
      expect([error.code, await notes()]).toEqual([ROLLED_BACK, []]);
    });

    it('routes a runner from before the transaction, unless it has a connection', async () => {
      const { source, tx } = await setUp();
      const runner = source.createQueryRunner();
      await undone(tx, () =>
        runner.manager.transaction((manager) => manager.save('note', { id: 1 })),
      );
      await runner.manager.save('note', { id: 2 });
      const [{ reason }] = await Promise.allSettled([
        tx.run(() => runner.manager.save('note', { id: 3 }).then(fail)),
      ]);
      await runner.release();
      expect([reason.code, await notes()]).toEqual([
        kind === 'sqlite' ? undefined : UNSUPPORTED,
        [2],
      ]);
    });

    it('only releases a runner that is disposed of in a transaction', async () => {
      const { source, tx } = await setUp();
      await tx.run(async () => {
        const runner = source.createQueryRunner();
        await runner.manager.insert('note', { id: 1 });
        await (runner[Symbol.asyncDispose] ?? runner.release).call(runner);
      });
      expect(await notes()).toEqual([1]);
    });

    it('drops the hooks of a managed call inside a nested transaction() that fails', async () => {
      const { source, tx } = await setUp();
      const seen = [];
      const register = (name) => tx.run(() => tx.afterCommit(() => seen.push(name)));
      await source.transaction(async (manager) => {
        await failureOf(manager.transaction(() => register('first').then(fail)));
        await register('kept');
        await failureOf(manager.transaction(() => register('second').then(fail)));
      });
      expect(seen).toEqual(['kept']);
    });

    it('lets a transaction() nested on a handle fail alone in a managed transaction', async () => {
      const { source, tx } = await setUp();
      const work = async (manager) => {
        await manager.save('note', { id: 1 });
        await failureOf(manager.transaction((inner) => inner.save('note', { id: 2 }).then(fail)));
      };
      await tx.run(() => source.transaction(work));
      expect(await notes()).toEqual([1]);
    });

    it('lets plain code use a repository beside its own runner, and shut down', async () => {
      const { source, repository } = await setUp();
      const runner = source.createQueryRunner();
      await runner.startTransaction();
      await runner.manager.save('note', { id: 1 });
      await repository.save({ id: 2 });
      await runner.commitTransaction();
      await source.destroy();
      expect(await notes()).toEqual([1, 2]);
    });

    it('runs migrations, whose code may use a repository', async () => {
      class Fill1700000000000 {
        async up(runner) {
          await runner.query('INSERT INTO note VALUES (1)');
          await made.repository.insert({ id: 2 });
        }
      }
      const made = await setUp({}, { extra: { migrations: [Fill1700000000000] } });
      await made.source.runMigrations();
      await made.tx.run(() => made.repository.insert({ id: 3 }));
      expect(await notes()).toEqual([1, 2, 3]);
    });

    if (kind === 'sqlite') {
      it('keeps parallel plain transactions apart, and takes one written by hand', async () => {
        const { source, tx, repository } = await setUp();
        const own = (id, end) =>
          source.transaction((manager) => manager.save('note', { id }).then(end));
        await Promise.allSettled([own(1, fail), own(2, ignore), repository.save({ id: 3 })]);
        for (const sql of ['BEGIN', 'INSERT INTO note VALUES (4)', 'ROLLBACK'])
          await source.query(sql);
        await tx.run(() => repository.insert({ id: 5 }));
        expect(await notes()).toEqual([2, 3, 5]);
      });
      return;
    }

    it('sets no limit on the wait of plain code for the pool', async () => {
      const { source, repository } = await setUp({}, { size: 1, acquireTimeoutMs: 10 });
      await Promise.all([source.transaction(() => sleep(60)), repository.insert({ id: 1 })]);
      expect(await notes()).toEqual([1]);
    });

    it('leaves a hand-written transaction of plain code open, as on a pool of one', async () => {
      const { source, tx, repository } = await setUp({}, { size: 1 });
      for (const sql of ['BEGIN', 'INSERT INTO note VALUES (1)', 'ROLLBACK'])
        await source.query(sql);
      expect(await notes()).toEqual([]);
      if (kind !== 'postgres') return;
      await source.query('BEGIN; INSERT INTO note VALUES (2)');
      await tx.run(() => repository.insert({ id: 3 }));
      expect(await notes()).toEqual([3]);
    });

    it('streams in a transaction, and goes on after a stream is closed early', async () => {
      const { source, tx, repository } = await setUp();
      await undone(tx, async () => {
        await repository.insert(Array.from({ length: 500 }, (_, id) => ({ id })));
        const read = () => source.createQueryRunner().stream('SELECT id FROM note ORDER BY id');
        expect(await (await read()).toArray()).toHaveLength(500);
        (await read()).destroy();
        for await (const _row of await read()) break;
        expect(await repository.count()).toBe(500);
      });
    });

    if (kind === 'postgres') {
      it('reads from a replica only outside a transaction', async () => {
        const server = (applicationName) => ({ url: POSTGRES_URL, applicationName });
        const replication = { master: server('primary'), slaves: [server('replica')] };
        const { source, tx, repository } = await setUp({}, { extra: { replication } });
        const early = source.createQueryRunner('slave');
        await undone(tx, async () => {
          await repository.insert({ id: 1 });
          expect([await repository.count(), await early.manager.count('note')]).toEqual([1, 1]);
          expect(source.driver.slaves[0].totalCount - source.driver.slaves[0].idleCount).toBe(0);
        });
        await early.query('SELECT 1');
        expect(source.driver.slaves[0].totalCount - source.driver.slaves[0].idleCount).toBe(1);
      });
    }
  });
}
