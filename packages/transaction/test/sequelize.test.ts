import { setTimeout as sleep } from 'node:timers/promises';
import { createTransactionManager } from '@heddle/transaction';
import { sequelizeAdapter } from '@heddle/transaction/sequelize';
import mysql from 'mysql';
import { Sequelize, UniqueConstraintError } from 'sequelize';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeOn, POSTGRES_URL } from './support/databases.js';
import { sequelizeOn } from './support/orms.js';
import {
  assertFails,
  fail,
  failureOf,
  ignore,
  NESTED,
  notesIn,
  UNSUPPORTED,
  undone,
  useDatabase,
} from './support/rig.js';

it.each([
  ['mariadb', /the dialect "mariadb".*Use "mysql"/],
  ['mysql', /not "mysql2"/],
])('refuses %s on another driver by name', (dialect, message) => {
  expect(() => sequelizeAdapter(new Sequelize({ dialect, dialectModule: mysql }))).toThrow(message);
});

for (const kind of ['postgres', 'mariadb']) {
  describeOn(kind, 'Sequelize', () => {
    const database = useDatabase(kind);
    const notes = () => notesIn(database);
    async function setUp(extra) {
      const sequelize = await sequelizeOn(database, 4, extra);
      onTestFinished(() => sequelize.close());
      const tx = createTransactionManager(sequelizeAdapter(sequelize));
      return { sequelize, tx, Note: sequelize.models.note };
    }

    it("keeps a hook's writes in the transaction, even if nobody awaits the create()", async () => {
      const { tx, Note } = await setUp();
      Note.afterCreate(({ id }) => id < 10 && sleep(5).then(() => Note.create({ id: id + 10 })));
      await undone(tx, () => Note.create({ id: 1 }));
      await tx.run(() => void Note.create({ id: 2 }));
      expect(await notes()).toEqual([2, 12]);
    });

    it('runs findOrCreate(), which opens a transaction of its own', async () => {
      const { tx, Note } = await setUp();
      await undone(tx, async () => {
        const results = await Promise.all(
          [1, 1, 2].map((id) => Note.findOrCreate({ where: { id } })),
        );
        expect(results.map(([, isNew]) => isNew)).toEqual([true, false, true]);
      });
      await Note.findOrCreate({ where: { id: 3 } });
      await expect(tx.run(() => Note.create({ id: 3 }))).rejects.toThrow(UniqueConstraintError);
      expect(await notes()).toEqual([3]);
    });

    it("runs a hook's afterCommit only for rows that are kept, and lets no hook end the transaction", async () => {
      const { tx, Note } = await setUp();
      const mails = [];
      Note.afterCreate(async ({ id }, { transaction }) => {
        transaction.afterCommit(() => mails.push(id));
        if (id === 3) await assertFails(transaction.commit(), UNSUPPORTED);
      });
      await tx.run(async () => {
        await failureOf(tx.run(() => Note.create({ id: 1 }).then(fail), NESTED));
        await Note.findOrCreate({ where: { id: 2 } });
        await Note.create({ id: 3 });
        expect(mails).toEqual([]);
      });
      expect([mails, await notes()]).toEqual([
        [2, 3],
        [2, 3],
      ]);
    });

    it("runs a transaction's afterCommit hooks only after a real commit", async () => {
      const { sequelize, tx } = await setUp();
      const warn = vi.spyOn(console, 'warn').mockImplementation(ignore);
      onTestFinished(() => warn.mockRestore());
      const seen = [];
      const own = (name, work = ignore) =>
        sequelize.transaction(async (transaction) => {
          transaction.afterCommit(() => seen.push(name));
          await work();
        });
      await own('plain');
      await undone(tx, () => own('undone'));
      await failureOf(own('refused', () => tx.run(() => tx.beforeCommit(fail))));
      await tx.run(() => own('kept').then(() => seen.push('end')));
      expect(seen).toEqual(['plain', 'end', 'kept']);
    });

    it('lets a transaction nested on a handle fail alone', async () => {
      const { sequelize, tx, Note } = await setUp();
      const work = async (transaction) => {
        await Note.create({ id: 1 }, { transaction });
        const inner = (own) => Note.create({ id: 2 }, { transaction: own }).then(fail);
        await failureOf(sequelize.transaction({ transaction }, inner));
      };
      await tx.run(() => sequelize.transaction(work));
      expect(await notes()).toEqual([1]);
    });

    it('reads from a replica only outside a transaction', async () => {
      const url = new URL(database.url ?? POSTGRES_URL);
      const write = {
        host: url.hostname,
        port: url.port,
        username: url.username,
        password: url.password,
      };
      const { sequelize, tx, Note } = await setUp({ replication: { write, read: [{ ...write }] } });
      const replicas = sequelize.connectionManager.pool.read;
      await undone(tx, async () => {
        await Note.create({ id: 1 });
        expect([await Note.count(), replicas.size]).toEqual([1, 0]);
      });
      expect([await Note.count(), replicas.size]).toEqual([0, 1]);
    });
  });
}
