import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { withoutContext } from '@heddle/core/authoring';
import { exclusive } from '@heddle/retry';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { knexAdapter } from '@heddle/transaction/knex';
import { createTestManager } from '@heddle/transaction/testing';
import knex from 'knex';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DATABASES } from './databases.js';

const { HEDDLE_POSTGRES_URL } = process.env;

function lockOf(options = {}) {
  const key = randomUUID();
  return exclusive({ key: () => key, ...options });
}

for (const { name, isThere, open, defaultHasSnapshot } of DATABASES) {
  describe.skipIf(!isThere)(`on ${name}`, () => {
    it("no update is lost under a lock that is taken in the caller's transaction", async () => {
      const { tx, read, write } = await open();
      const add = weave(
        async () => write(0, (await read(0)) + 1),
        [lockOf({ waitMs: 20_000 }), transactional(tx)],
      );
      const addTwice = () =>
        tx.run(() =>
          add()
            .then(add)
            .then(() => sleep(10)),
        );
      await Promise.all([1, 2, 3, 4].map(addTwice));
      expect(await read(0)).toBe(8);
    });

    it.each([
      [undefined, defaultHasSnapshot],
      ['read-committed', false],
      ['repeatable-read', true],
      ['serializable', true],
    ])('after a statement at the isolation %s, a snapshot is %s', async (isolation, has) => {
      const { tx, read } = await open();
      let loads = 0;
      const find = weave(async () => read(0).then(() => ++loads), cached());
      const locked = weave(async () => 'ran', lockOf());
      const outcome = await tx.run(() => find().then(() => locked().catch(({ code }) => code)), {
        isolation,
      });
      expect([outcome, await find()]).toEqual(has ? ['HEDDLE_LOCK_AFTER_SNAPSHOT', 2] : ['ran', 1]);
    });
  });
}

it('the order at the end is COMMIT, evictions, locks, hooks', async () => {
  const tx = createTestManager();
  const events = [];
  const lock = lockOf({ waitMs: 10_000 });
  const cache = cached({ transaction: tx });
  let title = 'old';
  const find = weave(async () => title, cache);
  const next = weave(async () => events.push(`the next holder reads ${await find()}`), lock);
  const rename = weave(async () => {}, evicts(cache));
  await find();
  await tx.run(async () => {
    tx.afterCommit(async () => {
      await waiting;
      events.push(`the hook reads ${await find()}`);
    });
    await weave(async () => {}, lock)();
    const waiting = withoutContext(next);
    await rename();
    title = 'new';
  });
  expect(events).toEqual(['the next holder reads new', 'the hook reads new']);
});

it.skipIf(!HEDDLE_POSTGRES_URL)(
  "a library's own transaction counts too (set HEDDLE_POSTGRES_URL)",
  async () => {
    const db = knex({ client: 'pg', connection: HEDDLE_POSTGRES_URL });
    onTestFinished(() => db.destroy());
    const { client } = createTransactionManager(knexAdapter(db));
    let loads = 0;
    const find = weave(async () => client.raw('SELECT 1').then(() => ++loads), cached());
    const locked = weave(async () => 'ran', lockOf());
    const undone = client.transaction(async () => {
      await Promise.all([find(), locked()]);
      await withoutContext(locked);
    });
    await expect(undone).rejects.toMatchObject({ code: 'HEDDLE_LOCK_BUSY' });
    const afterwards = [await client.transaction(() => find()), await find(), await locked()];
    expect(afterwards).toEqual([2, 2, 'ran']);
  },
);
