import { createTransactionManager } from '@heddle/transaction';
import { knexAdapter } from '@heddle/transaction/knex';
import knex from 'knex';
import { expect, it, onTestFinished } from 'vitest';
import { describeOn } from './support/databases.js';
import { fail, failureOf, undone, useDatabase, useRig } from './support/rig.js';

it('refuses another client by name', () => {
  expect(() => knexAdapter(knex({ client: 'mysql' }))).toThrow('the client "mysql" is not one of');
});

it("refuses MikroORM's Knex by name", () => {
  class MySqlKnexDialect extends knex({ client: 'mysql2' }).client.constructor {}
  expect(() => knexAdapter(knex({ client: MySqlKnexDialect }))).toThrow(/MikroORM's Knex/);
});

for (const kind of ['sqlite', 'postgres', 'mariadb']) {
  describeOn(kind, 'Knex', () => {
    const rig = useRig(useDatabase(kind), 'knex');

    it.each(['original', 'copy'])(
      'routes a copy that is older than the manager of the %s',
      async (given) => {
        const { knex: original, close } = await rig.client.open(2);
        onTestFinished(close);
        const all = {
          original,
          copy: original.withUserParams({}),
          other: original.withUserParams({}),
        };
        const tx = createTransactionManager(knexAdapter(all[given]));
        await undone(tx, async () => {
          await all.original('note').insert({ id: 1 });
          await all.copy('note').insert({ id: 2 });
          await all.other.transaction((own) => own('note').insert({ id: 3 }));
          expect(await original('note')).toHaveLength(3);
        });
        expect(await rig.notes()).toEqual([]);
      },
    );

    it('routes batchInsert(), a builder from before and withUserParams()', async () => {
      const db = rig.tx.client;
      const early = db('note').insert({ id: 1 });
      await undone(rig.tx, async () => {
        await early;
        await db.batchInsert('note', [{ id: 2 }, { id: 3 }], 1);
        await db.withUserParams({})('note').insert({ id: 4 });
        expect(await db('note').orderBy('id').pluck('id')).toEqual([1, 2, 3, 4]);
      });
      expect(await rig.notes()).toEqual([]);
      expect(() => createTransactionManager(rig.adapter)).toThrow('already');
    });

    it('nests on a handle, takes transacting(), and lets the callback end the transaction', async () => {
      const db = rig.tx.client;
      await rig.tx.run(async () => {
        await db.transaction(async (own) => {
          await db('note').transacting(own).insert({ id: 1 });
          await failureOf(own.transaction((inner) => inner('note').insert({ id: 2 }).then(fail)));
        });
        await db.transaction(
          (own) =>
            void own('note')
              .insert({ id: 3 })
              .then(() => own.rollback()),
        );
        await db.transaction((own) => void own('note').insert({ id: 4 }).then(own.commit));
      });
      expect(await rig.notes()).toEqual([1, 4]);
    });

    it('streams in a transaction, and goes on after a stream is closed early', async () => {
      const db = rig.tx.client;
      await undone(rig.tx, async () => {
        await db('note').insert(Array.from({ length: 300 }, (_, id) => ({ id })));
        expect(await db('note').stream().toArray()).toHaveLength(300);
        for await (const _row of db('note').stream()) break;
        expect(await db('note')).toHaveLength(300);
      });
      expect(await db('note').stream().toArray()).toEqual([]);
    });

    it('runs migrations, and tells listeners of each statement', async () => {
      const db = rig.tx.client;
      const migrationSource = {
        getMigrations: async () => ['fill'],
        getMigrationName: (name) => name,
        getMigration: async () => ({ up: (own) => own('note').insert({ id: 1 }), down() {} }),
      };
      await db.migrate.latest({ migrationSource });
      const seen = [];
      await db.transaction((own) => own.raw('SELECT 1')).on('query', ({ sql }) => seen.push(sql));
      expect([seen, await rig.notes()]).toEqual([['BEGIN;', 'SELECT 1', 'COMMIT;'], [1]]);
    });
  });
}
