import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { postgresAdapter } from '@heddle/transaction/postgres';
import { expect, it, onTestFinished } from 'vitest';
import { describeOn } from './support/databases.js';
import {
  assertFails,
  boom,
  fail,
  failureOf,
  gate,
  ignore,
  ROLLED_BACK,
  UNSUPPORTED,
  undone,
  useDatabase,
  useRig,
} from './support/rig.js';

it('refuses what is not a sql, and does not show it', () => {
  expect(() => postgresAdapter('postgres://user:secret@host')).toThrow(
    /postgres\(\) returns.*got a string/,
  );
});

describeOn('postgres', 'postgres.js', () => {
  const rig = useRig(useDatabase('postgres'), 'postgres.js');

  it('keeps values as values, and takes fragments, builders and each form of result', async () => {
    const sql = rig.tx.client;
    const hostile = "'; COMMIT; --";
    await undone(rig.tx, async () => {
      await sql`INSERT INTO ${sql('note')} ${sql([{ id: 1 }, { id: 2 }])}`;
      const rows = await sql`SELECT id, ${hostile} AS text FROM note ${sql`WHERE id > ${1}`}`;
      expect([[...rows], rows.count]).toEqual([[{ id: 2, text: hostile }], 1]);
      expect([...(await sql`SELECT id FROM note ORDER BY id`.values())]).toEqual([[1], [2]]);
      expect((await sql`SELECT id FROM note`.describe()).columns).toHaveLength(1);
      await assertFails(sql`SELECT 1; ${sql`COMMIT`}`.simple(), UNSUPPORTED);
    });
    expect(await rig.notes()).toEqual([]);
  });

  it('reads cursors in the transaction, and goes on after one is left early', async () => {
    const sql = rig.tx.client;
    const all = () => sql`SELECT id FROM note ORDER BY id`;
    const seen = [];
    await undone(rig.tx, async () => {
      await sql`INSERT INTO note SELECT generate_series(1, 3)`;
      for await (const rows of all().cursor(2)) seen.push(rows.length);
      for await (const _ of all().cursor(1)) break;
      await all().cursor(2, () => seen.push(rig.tx.inTransaction));
      await all().forEach(({ id }) => void seen.push(rig.tx.inTransaction && id));
    });
    expect(seen).toEqual([2, 1, true, true, 1, 2, 3]);
  });

  it('runs COPY, a file and a batch in the transaction', async () => {
    const sql = rig.tx.client;
    const folder = mkdtempSync(join(tmpdir(), 'heddle-tx-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'fill.sql');
    writeFileSync(file, 'INSERT INTO note VALUES (3)');
    await undone(rig.tx, async () => {
      await pipeline(Readable.from(['1\n', '2\n']), await sql`COPY note FROM STDIN`.writable());
      await sql.file(file);
      await assertFails(rig.sql.file(file), 'HEDDLE_UNROUTED_CLIENT');
      const last = sql`INSERT INTO note VALUES (${4})`;
      await (sql.batch?.([last]) ?? last);
      const copy = await sql`COPY note TO STDOUT`.readable();
      expect(String(Buffer.concat(await copy.toArray()))).toBe('1\n2\n3\n4\n');
    });
    expect(await rig.notes()).toEqual([]);
  });

  it('starts a detached query outside the transaction, and lets it be cancelled', async () => {
    const sql = rig.tx.client;
    await undone(rig.tx, async () => {
      await rig.tx.detach(() => sql`INSERT INTO note VALUES (1)`);
      const slow = rig.tx.detach(() => sql`SELECT pg_sleep(600)`);
      slow.cancel();
      await assertFails(slow, '57014');
    });
    expect(await rig.notes()).toEqual([1]);
  });

  it('sends a notification only on commit', async () => {
    const sql = rig.tx.client;
    const heard = gate();
    const channel = `heddle_${process.pid}`;
    const { unlisten } = await sql.listen(channel, heard.open);
    await undone(rig.tx, () => sql.notify(channel, 'undone'));
    await rig.tx.run(() => sql.notify(channel, 'kept'));
    expect(await heard).toBe('kept');
    await unlisten();
  });

  it('follows the rules of postgres.js in begin()', async () => {
    const sql = rig.tx.client;
    const insert = (own, id) => own`INSERT INTO note VALUES (${id}) RETURNING id`;
    const results = await sql.begin((own) => [insert(own, 1), insert(own, 2)]);
    expect(results.flat()).toEqual([{ id: 1 }, { id: 2 }]);
    await sql.begin(async (own) => {
      expect(await failureOf(own.savepoint((inner) => insert(inner, 3).then(fail)))).toBe(boom);
      await assertFails(
        own.savepoint((inner) => insert(inner, 1).catch(ignore)),
        '23505',
      );
      await insert(own, 4);
    });
    await assertFails(
      sql.begin((own) => insert(own, 5).then(() => insert(own, 1).catch(ignore))),
      '23505',
    );
    expect(await rig.notes()).toEqual([1, 2, 4]);
  });

  it('knows that nothing is committed if the connection is lost between statements', async () => {
    const { tx, insert, query } = await rig.another(1);
    const call = tx.run(async () => {
      await insert(1);
      const [{ pid }] = await query('SELECT pg_backend_pid() AS pid');
      await rig.admin(`SELECT pg_terminate_backend(${pid}, 10000)`);
      await failureOf(insert(2));
      await failureOf(insert(3));
    });
    await assertFails(call, ROLLED_BACK);
    expect(await rig.notes()).toEqual([]);
  });

  it('lets an open transaction finish when the pool is ended', async () => {
    const { tx, insert, sql } = await rig.another(1);
    let ending;
    await tx.run(async () => {
      ending = sql.end();
      await insert(1);
    });
    await ending;
    await assertFails(tx.run(ignore), 'CONNECTION_ENDED');
    expect(await rig.notes()).toEqual([1]);
  });
});
