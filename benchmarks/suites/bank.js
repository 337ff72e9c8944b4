// The soak's whole stack. Its connections do no I/O, and its limits, locks and cache are in memory.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';

const REQUESTS = 20;
/** So many that nobody reaches the rate limit. */
const USERS = 1000;

/** A pg pool whose clients answer every statement at once, and count the commits. */
async function idlePool(tally) {
  const { default: pg } = await import('pg');
  class Client extends EventEmitter {
    _queryable = true;
    connect(connected) {
      queueMicrotask(connected);
    }
    async query(sql, [owner] = []) {
      if (sql === 'COMMIT') tally.commits++;
      if (sql.startsWith('INSERT INTO heddle_idempotency')) tally.recordWrites++;
      if (tally.failures-- > 0) throw new Error('down');
      // The search for expired records finds none.
      const rows = sql.startsWith('SELECT id') ? [] : [{ id: 1, at: 0, owner, cents: 100 }];
      return { command: sql.split(' ', 1)[0], rowCount: rows.length, rows };
    }
    end(ended) {
      ended?.();
    }
  }
  return new pg.Pool({ Client, idleTimeoutMillis: 0 });
}

/** A request is a transfer, a read that misses the cache, and one that hits it. */
const contestant = (open) => async () => {
  const { pino } = await import('pino');
  const tally = { transfers: 0, commits: 0, recordWrites: 0, lines: 0, failures: 0 };
  const { bank, runAs } = await open({
    pool: await idlePool(tally),
    logger: pino({}, { write: () => tally.lines++ }),
    whileLocked: () => tally.transfers++,
  });
  let requests = 0;
  const orderOf = (from) => ({ key: `key ${requests}`, from, to: 'shop', cents: 1 });
  function request() {
    const id = `user ${requests++ % USERS}`;
    return runAs({ id }, async () => {
      const owners = [await bank.transfer(orderOf(id)), await bank.account(), await bank.account()];
      return owners.every(({ owner }) => owner === id);
    });
  }
  return {
    calls: REQUESTS,
    async run() {
      let right = 0;
      for (let count = 0; count < REQUESTS; count++) right += await request();
      // A server's event loop turns between requests.
      await new Promise(setImmediate);
      return right;
    },
    async verify(_runs, right) {
      const { transfers, commits, recordWrites, lines } = tally;
      assert.deepEqual(
        [right, transfers, recordWrites, lines],
        [REQUESTS, requests, 2 * requests, 3 * requests],
      );
      // Heddle also deletes expired records, in one more transaction for 100 calls.
      assert.ok(commits >= 2 * requests && commits < 2.02 * requests + 2);
      await assert.rejects(runAs({ id: 'bob' }, () => bank.transfer(orderOf('ann'))));
      tally.failures = 1;
      assert.ok(await request(), 'a failure is retried');
    },
  };
};

async function withHeddle({ pool, ...parts }) {
  const { runAs } = await import('@heddle/auth');
  const { createTransactionManager } = await import('@heddle/transaction');
  const { pgAdapter } = await import('@heddle/transaction/pg');
  const { openBank } = await import('../../test/soak/bank.js');
  const tx = createTransactionManager(pgAdapter(pool));
  return { bank: openBank({ tx, isIdempotent: true, ...parts }), runAs };
}

async function byHand(parts) {
  const { openBankByHand } = await import('../bank/by-hand.js');
  return openBankByHand(parts);
}

export default [
  {
    id: 'bank',
    title: "A transfer and two reads under the soak's whole stack, on idle connections",
    warmUpMs: 3000,
    contestants: { Heddle: contestant(withHeddle), 'cockatiel and others': contestant(byHand) },
    targets: [{ of: 'Heddle', against: 'cockatiel and others', atMost: 0.5 }],
  },
];
