import assert from 'node:assert/strict';
import { inTransaction, once } from '../bank/once.js';

const CALLS = 16;
const INSERT = 'INSERT INTO entry VALUES ($1)';

/** Each call has a new key, and makes two inserts. The tables are temporary, so no disk is waited for. */
const contestant = (makePay) => async () => {
  const { default: pg } = await import('pg');
  const { createIdempotencyTable, createTransactionManager } = await import('@heddle/transaction');
  const { pgAdapter } = await import('@heddle/transaction/pg');
  const pool = new pg.Pool({
    connectionString: process.env.HEDDLE_POSTGRES_URL,
    options: '-c search_path=pg_temp',
    max: 1,
    idleTimeoutMillis: 0,
  });
  await pool.query('CREATE TEMPORARY TABLE entry (amount INT)');
  // With no client, this manager leaves the pool as it is.
  const setUp = { ...pgAdapter(pool), createClient() {} };
  await createIdempotencyTable(createTransactionManager(setUp));
  const pay = await makePay(pool);
  let keys = 0;
  return {
    calls: CALLS,
    async run() {
      for (let cents = 0; cents < CALLS; cents++) await pay({ key: `key ${keys++}`, cents });
    },
    async verify() {
      assert.deepEqual(await pay({ key: 'key 1', cents: 1 }), { paid: 1 });
      const { rows } = await pool.query(`SELECT (SELECT count(*) FROM entry)::int AS entries,
        (SELECT count(result) FROM heddle_idempotency)::int AS records`);
      assert.deepEqual(rows, [{ entries: 2 * keys, records: keys }]);
    },
    close: () => pool.end(),
  };
};

async function book(client, { cents }) {
  await client.query(INSERT, [cents]);
  await client.query(INSERT, [-cents]);
  return { paid: cents };
}

async function withHeddle(pool) {
  const { weave } = await import('@heddle/core');
  const { createTransactionManager, idempotent } = await import('@heddle/transaction');
  const { pgAdapter } = await import('@heddle/transaction/pg');
  const tx = createTransactionManager(pgAdapter(pool));
  const aspect = idempotent(tx, { name: 'pay', key: ({ args: [order] }) => order.key });
  return weave(async (order) => book(tx.client, order), aspect);
}

const byHand = (pool) => (order) =>
  inTransaction(pool, (client) => once(client, order.key, order, () => book(client, order)));

export default [
  {
    id: 'idempotent',
    title: 'The first call with a key, of two inserts on pg',
    needs: 'HEDDLE_POSTGRES_URL',
    warmUpMs: 6000,
    waitsForSocket: true,
    contestants: { Heddle: contestant(withHeddle), 'by hand': contestant(byHand) },
    targets: [{ of: 'Heddle', against: 'by hand', atMost: 1.2 }],
  },
];
