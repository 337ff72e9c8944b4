import { createTransactionManager } from '@heddle/transaction';
import { describe, expect, it, onTestFinished } from 'vitest';
import { POSTGRES_URL } from './support/databases.js';
import { ignore, UNKNOWN, useDatabase } from './support/rig.js';

const [TRANSFERS, ACCOUNTS, POOL_SIZE] = [2000, 30, 8];

describe.skipIf(!POSTGRES_URL)('transfers under faults (set HEDDLE_POSTGRES_URL)', () => {
  const database = useDatabase('postgres');

  it('keeps the total, every resolved transfer and no rejected one', {
    timeout: 120_000,
  }, async () => {
    const { admin } = database;
    await admin(`CREATE TABLE account AS SELECT id, 1000 AS balance FROM generate_series(0, ${ACCOUNTS - 1}) id;
      CREATE TABLE transfer (id INT, source INT, target INT, amount INT)`);
    const { adapter, pool, close } = database.driver(POOL_SIZE);
    onTestFinished(close);
    const tx = createTransactionManager(adapter, { acquireTimeoutMs: 100_000 });
    const change = (id, by) =>
      tx.run(() =>
        tx.client.query('UPDATE account SET balance = balance + $2 WHERE id = $1', [id, by]),
      );

    const kills = [];
    let attempts = 0;
    async function transfer(id) {
      attempts++;
      const [source, target, amount] = [
        (id * 7) % ACCOUNTS,
        (id * id + 1) % ACCOUNTS,
        1 + (id % 9),
      ];
      await change(source, -amount);
      if (id % 13 === 0) throw new Error('planned');
      await change(target, amount);
      const { rows } = await tx.client.query(
        'INSERT INTO transfer VALUES ($1, $2, $3, $4) RETURNING pg_backend_pid() AS pid',
        [id, source, target, amount],
      );
      if (id % 29 !== 0) return;
      // Half of the kills land before COMMIT; the others race it, or hit the next borrower.
      const kill = admin(`SELECT pg_terminate_backend(${rows[0].pid})`);
      kills.push(kill);
      if (id % 2 === 0) await kill;
    }

    const ids = Array.from({ length: TRANSFERS }, (_, id) => id);
    const results = await Promise.allSettled(
      ids.map((id) => tx.run(() => transfer(id), { isolation: 'serializable', retries: 8 })),
    );
    await Promise.all(kills);

    const recorded = (await admin('SELECT id FROM transfer ORDER BY id')).map(({ id }) => id);
    const resolved = ids.filter((id) => results[id].status === 'fulfilled');
    expect(new Set(recorded).size).toBe(recorded.length);
    expect(recorded.filter((id) => results[id].reason?.code !== UNKNOWN)).toEqual(resolved);
    expect(await admin('SELECT sum(balance)::int FROM account')).toEqual([
      { sum: ACCOUNTS * 1000 },
    ]);
    const unexplained = await admin(`SELECT id FROM account a WHERE balance <> 1000
      + (SELECT coalesce(sum(amount), 0) FROM transfer WHERE target = a.id)
      - (SELECT coalesce(sum(amount), 0) FROM transfer WHERE source = a.id)`);
    expect(unexplained).toEqual([]);

    // The run met what it set out to meet.
    expect(resolved.length).toBeGreaterThan(TRANSFERS / 2);
    expect(attempts).toBeGreaterThan(TRANSFERS);
    expect(kills.length).toBeGreaterThan(20);

    expect([pool.waitingCount, pool.totalCount - pool.idleCount]).toEqual([0, 0]);
    const clients = await Promise.all(Array.from({ length: POOL_SIZE }, () => pool.connect()));
    const states = clients.map((client) => client.on('error', ignore).getTransactionStatus());
    for (const client of clients) client.release();
    expect(states).toEqual(Array(POOL_SIZE).fill('I'));
  });
});
