import { expect, it, vi } from 'vitest';
import { codesOf, failureOf, gate, ignore, ROLLED_BACK } from '../support/rig.js';

/** What only a server with a pool can meet. */
export function servers(rig) {
  const { isPostgres } = rig;
  const lock = (id) => rig.query(`SELECT id FROM note WHERE id = ${id} FOR UPDATE`);

  /** Two transactions that lock two rows in opposite order. */
  async function deadlock(options, afterConflict) {
    await rig.admin('INSERT INTO note VALUES (1), (2)');
    const holding = { 1: gate(), 2: gate() };
    const cross = (mine, other) => async () => {
      await rig.insert(mine + 10);
      await lock(mine);
      holding[mine].open();
      await holding[other];
      await lock(other).catch(afterConflict);
    };
    return Promise.allSettled([rig.tx.run(cross(1, 2), options), rig.tx.run(cross(2, 1), options)]);
  }

  it.each([
    ['lets the error out', undefined],
    ['swallows the error', ignore],
    ['writes again', () => rig.insert(99)],
  ])('reruns a deadlock victim that %s', async (_, afterConflict) => {
    const results = await deadlock({ retries: 5 }, afterConflict);
    expect(results.map(({ reason }) => reason)).toEqual([undefined, undefined]);
    expect(await rig.notes()).toEqual([1, 2, 11, 12]);
  });

  it('keeps nothing of a deadlock victim that catches the error and writes again', async () => {
    const results = await deadlock({}, () => rig.insert(99).catch(ignore));
    const victim = results.findIndex(({ status }) => status === 'rejected');
    expect(results[victim].reason.code).toBe(ROLLED_BACK);
    expect(await rig.notes()).toEqual([1, 2, 12 - victim]);
  });

  it.each([
    ['read-committed', 1],
    ['repeatable-read', 0],
  ])('gives the isolation %s', async (isolation, seen) => {
    const body = async () => {
      await rig.query('SELECT id FROM note');
      await rig.admin('INSERT INTO note VALUES (1)');
      return rig.query('SELECT id FROM note');
    };
    expect(await rig.tx.run(body, { isolation })).toHaveLength(seen);
  });

  it('bounds the wait when requires-new exhausts the pool, which is whole afterwards', async () => {
    const { tx, insert } = await rig.another(2, { acquireTimeoutMs: 700 });
    const together = (work) => {
      const began = [gate(), gate()];
      const body = (own, index) => async () => {
        own.open();
        await Promise.all(began);
        return work(index);
      };
      return Promise.all(began.map((own, index) => tx.run(body(own, index))));
    };
    const refused = [gate(), gate()];
    const errors = await together(async (index) => {
      refused[index].open(
        await failureOf(tx.run(() => insert(9), { propagation: 'requires-new' })),
      );
      return (await Promise.all(refused))[index];
    });
    for (const error of errors) {
      expect(error.code).toBe('HEDDLE_CONNECTION_TIMEOUT');
      expect(error.message).toContain('requires-new');
    }
    await together(insert);
    expect(await rig.notes()).toEqual([0, 1]);
  });

  it('fails only the call whose connection the server ends', async () => {
    const { tx, insert, query } = await rig.another(1);
    const call = tx.run(async () => {
      await insert(1);
      const [{ id }] = await query(
        `SELECT ${isPostgres ? 'pg_backend_pid' : 'connection_id'}() AS id`,
      );
      await rig.admin(isPostgres ? `SELECT pg_terminate_backend(${id}, 10000)` : `KILL ${id}`);
      await insert(2);
    });
    expect(codesOf(await failureOf(call))).not.toContain('HEDDLE_TRANSACTION_OUTCOME_UNKNOWN');
    await tx.run(() => insert(3));
    expect(await rig.notes()).toEqual([3]);
  });

  it('times out while a query waits for a lock', async () => {
    await rig.admin('INSERT INTO note VALUES (1)');
    const [locked, unlock] = [gate(), gate()];
    const holder = rig.tx.run(() =>
      lock(1)
        .then(locked.open)
        .then(() => unlock),
    );
    await locked;
    const waiter = rig.tx.run(() => rig.insert(2).then(() => lock(1)), { timeoutMs: 150 });
    expect((await failureOf(waiter)).code).toBe('HEDDLE_TRANSACTION_TIMEOUT');
    unlock.open();
    await holder;
    // This waits for the lock of the first insert, and fails if that was committed.
    await rig.insert(2);
    expect(await rig.notes()).toEqual([1, 2]);
  });

  if (!isPostgres) {
    it('refuses a statement that would commit implicitly', async () => {
      const call = rig.tx.run(() => rig.insert(1).then(() => rig.query('TRUNCATE note')));
      expect(codesOf(await failureOf(call))).toContain('HEDDLE_TRANSACTION_UNSUPPORTED');
      expect(await rig.notes()).toEqual([]);
    });

    it('says so when a procedure has ended the transaction', async () => {
      await rig.admin('CREATE OR REPLACE PROCEDURE finish() COMMIT');
      const call = rig.tx.run(() => rig.insert(1).then(() => rig.query('CALL finish()')));
      await expect(call).rejects.toMatchObject({ code: 'HEDDLE_TRANSACTION_OUTCOME_UNKNOWN' });
    });
    return;
  }

  /** Makes the COMMIT of a row in `trap` run the given PL/pgSQL. */
  async function atCommit(action) {
    await rig.admin(`DROP TABLE IF EXISTS trap; CREATE TABLE trap (id INT);
      CREATE OR REPLACE FUNCTION spring() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${action}; RETURN NULL; END $$;
      CREATE CONSTRAINT TRIGGER spring AFTER INSERT ON trap INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION spring()`);
  }

  it('reruns all of a transaction whose COMMIT fails with 40001', async () => {
    await atCommit("RAISE EXCEPTION USING ERRCODE = '40001'");
    let attempts = 0;
    const body = async () => {
      await rig.insert(++attempts);
      if (attempts < 3) await rig.query('INSERT INTO trap VALUES (1)');
    };
    await rig.tx.run(body, { retries: 2 });
    expect(await rig.notes()).toEqual([3]);
  });

  it('calls the outcome unknown, and reruns nothing, if the connection dies in COMMIT', async () => {
    await atCommit('PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5)');
    const { tx, insert, query } = await rig.another(1);
    const hook = vi.fn();
    const body = vi.fn(() => {
      tx.afterCommit(hook);
      tx.afterRollback(hook);
      return query('INSERT INTO trap VALUES (1)');
    });
    await expect(tx.run(body, { retries: 3 })).rejects.toMatchObject({
      code: 'HEDDLE_TRANSACTION_OUTCOME_UNKNOWN',
      retryable: false,
    });
    expect([body.mock.calls.length, hook.mock.calls.length]).toEqual([1, 0]);
    // Prisma gives the dead connection back to its pool, which may hand it out once more.
    if (rig.clientName === 'prisma') await query('SELECT 1').catch(ignore);
    await tx.run(() => insert(1));
    expect(await rig.notes()).toEqual([1]);
  });
}
