import assert from 'node:assert/strict';

const INSERT = 'INSERT INTO entry VALUES ($1)';

/**
 * Each worker commits `rounds` transactions of two inserts. The tables are temporary and so not
 * logged: no wait for the disk hides the cost of the client.
 */
function contestant(workers, rounds, makeService) {
  return async () => {
    const { default: pg } = await import('pg');
    const pool = new pg.Pool({
      connectionString: process.env.HEDDLE_POSTGRES_URL,
      max: workers,
      idleTimeoutMillis: 0,
    });
    async function onEachConnection(sql) {
      const clients = await Promise.all(Array.from({ length: workers }, () => pool.connect()));
      const results = await Promise.all(clients.map((client) => client.query(sql)));
      for (const client of clients) client.release();
      return results;
    }
    await onEachConnection('CREATE TEMPORARY TABLE entry (amount INT)');
    const service = await makeService(pool);
    async function work() {
      for (let round = 0; round < rounds; round++) await service.book(round);
    }

    return {
      calls: workers * rounds,
      run: () => Promise.all(Array.from({ length: workers }, work)),
      async verify(runs) {
        // `xmin` is the transaction that wrote a row: each must have written two.
        const results = await onEachConnection(
          'SELECT count(*)::int AS entries, count(DISTINCT xmin::text)::int AS commits FROM entry',
        );
        const total = (column) => results.reduce((sum, { rows }) => sum + rows[0][column], 0);
        assert.equal(total('commits'), runs * workers * rounds);
        assert.equal(total('entries'), 2 * total('commits'));
      },
      close: () => pool.end(),
    };
  };
}

async function withHeddle(pool) {
  const { weave } = await import('@heddle/core');
  const { createTransactionManager, transactional } = await import('@heddle/transaction');
  const { pgAdapter } = await import('@heddle/transaction/pg');
  const tx = createTransactionManager(pgAdapter(pool));
  const service = {
    async book(amount) {
      await tx.client.query(INSERT, [amount]);
      await tx.client.query(INSERT, [-amount]);
    },
  };
  return weave(service, transactional(tx));
}

const byHand = (pool) => ({
  async book(amount) {
    const client = await pool.connect();
    try {
      await client.query('BEGIN');
      await client.query(INSERT, [amount]);
      await client.query(INSERT, [-amount]);
      await client.query('COMMIT');
    } catch (error) {
      await client.query('ROLLBACK');
      throw error;
    } finally {
      client.release();
    }
  },
});

const race = (id, title, workers, rounds) => ({
  id,
  title,
  needs: 'HEDDLE_POSTGRES_URL',
  warmUpMs: 6000,
  waitsForSocket: true,
  contestants: {
    Heddle: contestant(workers, rounds, withHeddle),
    'by hand': contestant(workers, rounds, byHand),
  },
  targets: [{ of: 'Heddle', against: 'by hand', atMost: 1 / 0.9 }],
});

/** Queues `length` statements, or as many transactions, at once on a connection that does nothing. */
const queue = (length, what) => async () => {
  const { createTransactionManager } = await import('@heddle/transaction');
  let served = 0;
  const serve = async () => void served++;
  const nothing = async () => [];
  const connection = { begin: nothing, commit: nothing, rollback: nothing, query: nothing };
  const tx = createTransactionManager(
    {
      name: 'idle',
      dialect: 'postgres',
      soleConnection: connection,
      connect: async () => ({ ...connection, release() {}, destroy() {} }),
      createClient: (router) => () => router.run({ sql: 'SELECT 1' }, serve),
    },
    { acquireTimeoutMs: 600_000 },
  );
  async function time(count) {
    const all = (start) => Promise.all(Array.from({ length: count }, start));
    served = 0;
    const startedAt = performance.now();
    await (what === 'statements' ? tx.run(() => all(tx.client)) : all(() => tx.run(serve)));
    assert.equal(served, count);
    return ((performance.now() - startedAt) * 1e6) / count;
  }
  // One run takes seconds, which is too long for the harness to sample.
  await time(5000);
  return { value: await time(length) };
};

/** A quadratic queue would take ten times as long for each entry. */
const queueRace = (what) => ({
  id: `queue-of-${what}`,
  title: `One of many ${what} that wait for the same connection`,
  contestants: { '10,000': queue(10_000, what), '100,000': queue(100_000, what) },
  targets: [{ of: '100,000', against: '10,000', atMost: 2 }],
});

export default [
  race('transaction-serial', 'A transaction of two inserts on pg, one at a time', 1, 16),
  race('transaction-parallel', 'A transaction of two inserts on pg, eight at a time', 8, 4),
  queueRace('statements'),
  queueRace('transactions'),
];
