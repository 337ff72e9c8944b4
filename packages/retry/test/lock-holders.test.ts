import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal, defineAspect, weave } from '@heddle/core';
import { withoutContext } from '@heddle/core/authoring';
import { exclusive, LockBusyError, timeout } from '@heddle/retry';
import { redisStore } from '@heddle/retry/redis';
import { transactional } from '@heddle/transaction';
import { createTestManager } from '@heddle/transaction/testing';
import fc from 'fast-check';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { deferred, failure, outcomeOf, scripted } from './support/scripted.js';

const { HEDDLE_REDIS_URL } = process.env;

describe('within the process', () => {
  holders(() => undefined);

  it('a lock gives the call no signal', async () => {
    expect(await scripted(exclusive(), currentSignal).service.load()).toBeUndefined();
  });
});

describe.skipIf(!HEDDLE_REDIS_URL)('on Redis (set HEDDLE_REDIS_URL)', () => {
  let client;
  beforeAll(() => {
    client = new Redis(HEDDLE_REDIS_URL);
  });
  afterAll(() => client.quit());
  holders(() => redisStore(client, { prefix: 'test', timeoutMs: 10_000 }));
});

function holders(createStore) {
  let store;
  let space;
  let tx;
  beforeEach(() => {
    [store, space, tx] = [createStore(), randomUUID(), createTestManager()];
  });
  const lock = (name = 'a', options = {}) =>
    exclusive({ store, key: () => space + name, ...options });
  const under = (aspects, body = () => 'ran') => scripted(aspects, body).service.load();
  const locked = (body?) => under(lock(), body);
  const isBusy = async (call = () => withoutContext(locked)) =>
    (await outcomeOf(call())) instanceof LockBusyError;
  const becomesFree = () => vi.waitFor(async () => expect(await isBusy()).toBe(false), 10_000);

  it.each([
    ['a call', (work) => locked(work)],
    ['a transaction', (work) => tx.run(work)],
    ['a call with a transaction', (work) => under([lock(), transactional(tx)], work)],
  ])('%s may take its lock again, and its parallel calls take turns', async (_who, hold) => {
    const events = [];
    const step = (id) =>
      locked(async () => {
        events.push(id);
        await locked(() => sleep(2));
        events.push(id);
      });
    await hold(async () => {
      await Promise.all([step(1), step(2), step(3)]);
      expect(await isBusy()).toBe(true);
    });
    expect([events, await isBusy()]).toEqual([[1, 1, 2, 2, 3, 3], false]);
  });

  it.each([
    ['detach', () => tx.detach(locked)],
    ['requires-new', () => tx.run(() => locked(), { propagation: 'requires-new' })],
    ['not-supported', () => tx.run(() => locked(), { propagation: 'not-supported' })],
  ])('%s waits as a stranger does', async (_what, call) => {
    expect(await tx.run(() => locked(() => isBusy(call)))).toBe(true);
  });

  it('a method that begins its own transaction keeps its lock', async () => {
    const own = transactional(tx, { propagation: 'requires-new' });
    expect(await under([lock(), own], () => locked())).toBe('ran');
  });

  it('work that outlives the holder waits as a stranger does', async () => {
    const go = deferred();
    const [late] = await locked(() => [go.promise.then(() => isBusy(() => locked()))]);
    expect(await locked(() => go.resolve() ?? late)).toBe(true);
  });

  it('two calls of one holder that each wait for the other are not left hanging', async () => {
    const met = deferred();
    const both = (first, second) =>
      under(lock(first), () => met.promise.then(() => under(lock(second))));
    const outcomes = await tx.run(() => {
      setTimeout(met.resolve, 50);
      return Promise.all([both('a', 'b'), both('b', 'a')].map(outcomeOf));
    });
    expect(outcomes.map((it) => it.code ?? it).sort()).toEqual(['HEDDLE_LOCK_BUSY', 'ran']);
  });

  it.each([
    ['timeout', timeout(5)],
    [
      "another party's aspect",
      defineAspect({
        name: 'impatient',
        around: (_, proceed) => Promise.race([proceed(), sleep(5)]),
      }),
    ],
  ])(
    'the lock is held until the body ends, though %s inside has not waited',
    async (_what, inner) => {
      const body = deferred();
      await outcomeOf(under([lock(), inner], () => body.promise));
      expect(await isBusy()).toBe(true);
      body.resolve();
      await becomesFree();
    },
  );

  async function* rows() {
    yield await locked();
  }
  it.each([
    ['a stream', () => Readable.from(rows())],
    ['a generator', rows],
  ])('the lock is held until %s has ended', async (_what, open) => {
    const result = await locked(open);
    expect(await isBusy()).toBe(true);
    const read = [];
    for await (const row of result) read.push(row);
    expect(read).toEqual(['ran']);
    await becomesFree();
  });

  it.each(['afterCommit', 'afterRollback'])(
    'the lock is free before %s hooks run',
    async (hook) => {
      const seen = [];
      const work = async () => {
        tx[hook](async () => seen.push(await isBusy()));
        await locked();
        seen.push(await isBusy());
        if (hook === 'afterRollback') throw failure();
      };
      await outcomeOf(tx.run(work));
      expect(seen).toEqual([true, false]);
    },
  );

  it('the lock is held until the transactions of two managers have ended', async () => {
    await tx.run(async () => {
      await createTestManager().run(() => locked());
      expect([await isBusy(), await locked()]).toEqual([true, 'ran']);
    });
    expect(await isBusy()).toBe(false);
  });

  it('a failed wait in a transaction is a deadlock, for `retries`', async () => {
    const [started, end] = [deferred(), deferred()];
    const holder = locked(() => started.resolve() ?? end.promise);
    await started.promise;
    const work = () => {
      tx.afterRollback(() => end.resolve() ?? holder);
      return locked();
    };
    expect(await tx.run(work, { retries: 1 })).toBe('ran');
    expect(tx.history.map(({ outcome }) => outcome)).toEqual(['rolled-back', 'committed']);
  });

  it('no update is lost, however calls and transactions nest and fail', async () => {
    const plan = fc.record({ inTransaction: fc.boolean(), depth: fc.nat(2), fails: fc.boolean() });
    const property = fc.asyncProperty(fc.array(plan, { maxLength: 6 }), async (plans) => {
      let count = 0;
      const add = weave(
        async function addOne(depth) {
          if (depth > 0) return Promise.all([add(depth - 1), add(depth - 1)]);
          count = await sleep(0, count + 1);
        },
        lock('a', { waitMs: 20_000 }),
      );
      const run = ({ inTransaction, depth, fails }) => {
        const work = () => add(depth).then(() => fails && Promise.reject(failure()));
        return outcomeOf(inTransaction ? tx.run(work) : work());
      };
      await Promise.all(plans.map(run));
      expect(count).toBe(plans.reduce((sum, { depth }) => sum + 2 ** depth, 0));
      expect(await isBusy()).toBe(false);
    });
    await fc.assert(property, { seed: 29, numRuns: 25 });
  });
}
