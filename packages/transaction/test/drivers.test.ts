import { PGlite } from '@electric-sql/pglite';
import { live } from '@electric-sql/pglite/live';
import { createTransactionManager } from '@heddle/transaction';
import { drizzleAdapter } from '@heddle/transaction/drizzle';
import { kyselyAdapter } from '@heddle/transaction/kysely';
import { mysql2Adapter } from '@heddle/transaction/mysql2';
import { pgliteAdapter } from '@heddle/transaction/pglite';
import { withReplicas } from 'drizzle-orm/pg-core';
import mysql from 'mysql2/promise';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeOn } from './support/databases.js';
import {
  assertFails,
  fail,
  failureOf,
  gate,
  UNKNOWN,
  UNSUPPORTED,
  undone,
  useDatabase,
  useRig,
} from './support/rig.js';

describeOn('postgres', 'drivers', () => {
  const database = useDatabase('postgres');
  const rig = useRig(database, 'driver');
  const orm = useRig(database, 'drizzle');

  it.each([
    ['a cursor', (db) => db.query(new Cursor('SELECT 1')).close()],
    ['a stream', (db) => db.query(new QueryStream('SELECT 1')).destroy()],
  ])('frees the connection of %s that is closed before its turn', async (_, close) => {
    const { tx, insert } = await rig.another(1, { acquireTimeoutMs: 1000 });
    await close(tx.client);
    await tx.run(() => Promise.all([insert(1), close(tx.client), insert(2)]));
    expect(await rig.notes()).toEqual([1, 2]);
  });

  it('undoes a hand-written transaction whose client is released before its end', async () => {
    await rig.tx.run(async () => {
      await rig.insert(1);
      const client = await rig.tx.client.connect();
      await client.query('BEGIN');
      await client.query('INSERT INTO note VALUES (2)');
      client.release();
    });
    expect(await rig.notes()).toEqual([1]);
  });

  it.each([
    ['COMMIT', [1]],
    ['ROLLBACK', []],
  ])('keeps the order of a BEGIN, a write and a %s that are sent at once', async (end, kept) => {
    await rig.tx.run(async () => {
      const client = await rig.tx.client.connect();
      await Promise.all(
        ['BEGIN', 'INSERT INTO note VALUES (1)', end].map((sql) => client.query(sql)),
      );
    });
    expect(await rig.notes()).toEqual(kept);
  });

  it('reads a literal with millions of escapes', async () => {
    const sql = `SELECT length(E'; a${'\\n'.repeat(4e6)}')`;
    expect(await rig.tx.run(() => rig.query(sql))).toEqual([{ length: 4e6 + 3 }]);
  });

  it("reads from Drizzle's replicas only outside a transaction", async () => {
    const { adapter, close } = database.driver(1);
    const replica = database.pool(1);
    onTestFinished(() => Promise.all([close(), replica.end()]));
    const build = (client) => withReplicas(orm.drizzle(client), [orm.drizzle(replica)]);
    const tx = createTransactionManager(drizzleAdapter(adapter, build));
    const { select } = tx.client;
    await undone(tx, async () => {
      await tx.client.transaction((own) => own.insert(orm.note).values({ id: 1 }));
      expect([await select().from(orm.note), replica.totalCount]).toEqual([[{ id: 1 }], 0]);
    });
    expect([await select().from(orm.note), replica.totalCount]).toEqual([[], 1]);
  });

  it("detaches a Kysely stream, and joins a transaction on Kysely's connection()", async () => {
    const { adapter, close } = database.driver(2);
    onTestFinished(close);
    const tx = createTransactionManager(kyselyAdapter(adapter, { cursor: Cursor }));
    const insert = () => tx.client.insertInto('note').values({ id: 1 }).execute();
    await undone(tx, async () => {
      await insert();
      const rows = tx.detach(() => tx.client.selectFrom('note').selectAll().stream(1));
      expect((await rows.next()).done).toBe(true);
    });
    await failureOf(
      tx.client
        .connection()
        .execute((own) => own.transaction().execute(() => tx.run(insert).then(fail))),
    );
    expect(await rig.notes()).toEqual([]);
  });
});

describeOn('mariadb', 'drivers', () => {
  const database = useDatabase('mariadb');
  const rig = useRig(database, 'driver');
  const orm = useRig(database, 'drizzle');

  it.each([
    { nestTables: true },
    { rowsAsArray: true },
    { typeCast: false },
    { typeCast: () => 0 },
  ])('reads the isolation on a pool with %o', async (options) => {
    const pool = mysql.createPool({ uri: database.url, ...options });
    onTestFinished(() => pool.end());
    const tx = createTransactionManager(mysql2Adapter(pool));
    expect(await tx.run(() => tx.run(() => 'joined', { isolation: 'repeatable-read' }))).toBe(
      'joined',
    );
  });

  it('drops a connection that refuses a lone write as read-only', async () => {
    const { query, insert } = await rig.another(1);
    await query('SET SESSION TRANSACTION READ ONLY');
    await failureOf(insert(1));
    await insert(2);
    expect(await rig.notes()).toEqual([2]);
  });

  it.each(["EXECUTE IMMEDIATE 'START TRANSACTION'", 'IF 1 THEN START TRANSACTION; END IF'])(
    'notices the commit in %s',
    async (sql) => {
      expect((await failureOf(rig.tx.run(() => rig.query(sql)))).code).toBe(UNKNOWN);
    },
  );

  it('refuses a statement that was prepared before the transaction', async () => {
    const connection = await rig.tx.client.getConnection();
    const statement = await connection.prepare('INSERT INTO note VALUES (?)');
    await assertFails(
      rig.tx.run(() => statement.execute([1])),
      UNSUPPORTED,
    );
    await statement.execute([2]);
    connection.release();
    expect(await rig.notes()).toEqual([2]);
  });

  it("leaves no listener on the connection of Drizzle's iterator", async () => {
    const { tx, pool, insert } = await orm.another(1);
    await insert(1);
    const counts = new Set();
    for (let round = 0; round < 4; round++) {
      for await (const row of tx.client.select().from(orm.note).iterator())
        expect(row).toEqual({ id: 1 });
      const borrowed = await pool.getConnection();
      counts.add(borrowed.connection.listenerCount('error'));
      borrowed.release();
    }
    expect(counts.size).toBe(1);
  });
});

describe('better-sqlite3', () => {
  const rig = useRig(useDatabase('sqlite'), 'driver');

  it('closes an iterator that could not have the connection', async () => {
    await rig.tx.run(() => Promise.all([1, 2].map(rig.insert)));
    const rows = rig.tx.client.prepare('SELECT id FROM note').iterate();
    rows.next();
    const [began, end] = [gate(), gate()];
    const other = rig.tx.run(() => [began.open(), end][1], { propagation: 'supports' });
    await began;
    expect(() => rows.next()).toThrow('cannot wait');
    end.open();
    await other;
    await rig.tx.run(() => rig.insert(3));
    expect(await rig.notes()).toEqual([1, 2, 3]);
  });

  it('makes its own transaction() a savepoint, and refuses a managed call in a lone one', async () => {
    const { tx } = rig;
    const hook = vi.fn();
    const failing = tx.client.transaction(() => [rig.insert(1), tx.afterCommit(hook), fail()]);
    await tx.run(() => [expect(failing).toThrow('boom'), rig.insert(2)]);
    const [call] = tx.client.transaction(() => [tx.run(() => rig.insert(3))])();
    await assertFails(call, UNSUPPORTED);
    expect([hook.mock.calls, await rig.notes()]).toEqual([[], [2]]);
  });

  it('keeps no round of a poller that starts the next in afterCommit', async () => {
    const heapAfter = (rounds) =>
      new Promise((resolve) => {
        const poll = (left) => {
          if (left > 0)
            return rig.tx.run(() => rig.tx.afterCommit(() => void setImmediate(poll, left - 1)));
          gc();
          return resolve(process.memoryUsage().heapUsed);
        };
        poll(rounds);
      });
    await heapAfter(2000);
    const before = await heapAfter(1);
    expect(((await heapAfter(10_000)) - before) / 10_000).toBeLessThan(60);
  });
});

it("refuses inside a transaction what would wait for PGlite's lock", async () => {
  const database = new PGlite({ extensions: { live } });
  onTestFinished(() => database.close());
  const tx = createTransactionManager(pgliteAdapter(database));
  await database.waitReady;
  const namespace = tx.client.live;
  const query = await namespace.query('SELECT 1 AS one');
  const unlisten = await tx.client.listen('news', () => {});
  expect(query.initialResults.rows).toEqual([{ one: 1 }]);
  for (const work of [() => namespace.query('SELECT 1'), () => query.unsubscribe(), unlisten]) {
    await assertFails(tx.run(work), UNSUPPORTED);
  }
  await query.unsubscribe();
});
