import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { weave } from '@heddle/core';
import { exclusive, LockBusyError, LockLostError, RateLimitError, rateLimit } from '@heddle/retry';
import { redisStore } from '@heddle/retry/redis';
import { checkAspect } from '@heddle/testing';
import { transactional } from '@heddle/transaction';
import { createTestManager } from '@heddle/transaction/testing';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startRelay } from './support/relay.js';
import { deferred, hang, outcomeOf, scripted } from './support/scripted.js';

const { HEDDLE_REDIS_URL } = process.env;
const key = ({ args }) => args[0];

it('refuses what is no client of ioredis', () => {
  expect(() => redisStore('redis://secret@127.0.0.1')).toThrow(/but got a string\. Write/);
});

it('refuses a redis-semaphore that is too old', async () => {
  vi.resetModules();
  vi.doMock('redis-semaphore', () => import('redis-semaphore-too-old'));
  onTestFinished(() => vi.doUnmock('redis-semaphore'));
  const withOld = await import('@heddle/retry/redis');
  const client = new Redis({ host: '127.0.0.1', port: 1, lazyConnect: true });
  expect(() => withOld.redisStore(client)).toThrow('Install redis-semaphore 5.5.0 or later');
});

describe.skipIf(!HEDDLE_REDIS_URL)('on Redis (set HEDDLE_REDIS_URL)', () => {
  const run = `test-${randomUUID()}`;
  let client;
  let prefix;
  let store;
  const lockKey = () => `mutex:${prefix}:v1:lock:"Service.load"`;

  beforeAll(() => {
    client = new Redis(HEDDLE_REDIS_URL);
  });
  beforeEach(() => {
    prefix = `${run}-${randomUUID()}`;
    store = redisStore(client, { prefix, timeoutMs: 10_000 });
  });
  afterAll(async () => {
    for (const name of await client.keys(`*${run}*`)) await client.del(name);
    await client.quit();
  });

  it.each([
    ['rateLimit', () => rateLimit({ store, limit: 1000, perMs: 1000 })],
    ['exclusive', () => exclusive({ store, waitMs: 2000 })],
  ])('%s keeps the rules for aspects, but gives a first caller a promise', async (_name, make) => {
    const except = ['members', 'subclasses', 'builders', 'observables'];
    const { skipped } = await checkAspect(make, { kinds: true, except });
    expect(skipped.toSorted()).toEqual([...except, 'sync', 'streams', 'callbacks'].sort());
  });

  it('counts a query once, and locks it while it runs', async () => {
    const query = (filter) => ({
      where: query,
      // biome-ignore lint/suspicious/noThenProperty: a query builder
      then: (resolve) => client.exists(lockKey()).then((held) => resolve([filter, held])),
    });
    const select = weave(
      () => query('all'),
      [
        rateLimit({ store, limit: 3, perMs: 60_000, name: 'select', pointcut: '*' }),
        exclusive({ store, key: () => 'Service.load', pointcut: '*' }),
      ],
    );
    // Each aspect needs one call to learn that the method returns a builder.
    expect([await select(), await select()]).toEqual(Array(2).fill(['all', 1]));
    expect(await select().where('one')).toEqual(['one', 1]);
    await expect(Promise.resolve(select())).rejects.toBeInstanceOf(RateLimitError);
  });

  describe('the format of version 1', () => {
    it('is written for a count', async () => {
      await scripted(rateLimit({ store, limit: 5, perMs: 60_000, key }), 1).service.load('a:"é');
      const name = `${prefix}:v1:rate:"Service.load":5:60000:"a:\\"é"`;
      expect([await client.keys(`*${prefix}*`), await client.get(name)]).toEqual([[name], '1']);
      expect(await client.pttl(name)).toBeGreaterThan(30_000);
    });

    it('is read for a count', async () => {
      await client.set(`${prefix}:v1:rate:"mail":5:60000:""`, '5', 'PX', 20_000);
      const { service } = scripted(rateLimit({ store, limit: 5, perMs: 60_000, name: 'mail' }), 1);
      const { status, retryAfterMs } = await outcomeOf(service.load());
      expect([status, retryAfterMs > 10_000 && retryAfterMs <= 20_000]).toEqual([429, true]);
    });

    it('fails closed on a count that is no number', async () => {
      await client.set(`${prefix}:v1:rate:"Service.load":5:60000:""`, 'many', 'PX', 20_000);
      const { service, starts } = scripted(rateLimit({ store, limit: 5, perMs: 60_000 }), 1);
      await expect(service.load()).rejects.toMatchObject({ code: 'HEDDLE_STORE_UNAVAILABLE' });
      expect(starts).toEqual([]);
    });

    it('is written for a lock, which leaves nothing behind', async () => {
      const { service } = scripted(exclusive({ store }), () => client.get(lockKey()));
      expect(await service.load()).toMatch(/^[\da-f-]{36}$/);
      expect(await client.keys(`*${prefix}*`)).toEqual([]);
    });

    it('is read for a lock', async () => {
      await client.set(`mutex:${prefix}:v1:lock:"account:7"`, 'another', 'PX', 20_000);
      const { service, starts } = scripted(exclusive({ store, key, waitMs: 50 }), 1);
      await expect(service.load('account:7')).rejects.toBeInstanceOf(LockBusyError);
      expect(starts).toEqual([]);
    });
  });

  it('lets a call wait for the next window', async () => {
    const limited = rateLimit({ store, limit: 1, perMs: 1000, waitMs: 5000 });
    const { service, starts } = scripted(limited, 'ok');
    expect(await Promise.all([service.load(), service.load()])).toEqual(['ok', 'ok']);
    expect(starts[1]).toBeGreaterThan(990);
  });

  it('refuses a window that Redis would round, and a function with no name', () => {
    expect(() => rateLimit({ store, limit: 1, perMs: 1500 })).toThrow('a multiple of 1000');
    expect(() => weave(async () => {}, exclusive({ store }))).toThrow('Give the option "key"');
  });

  it('has only the first in its queue ask for a lock', async () => {
    const commands = vi.spyOn(client, 'sendCommand');
    onTestFinished(() => commands.mockRestore());
    const { service } = scripted(exclusive({ store, waitMs: 20_000 }), (id) => sleep(2, id));
    const order = [];
    const ids = [...Array(50).keys()];
    await Promise.all(ids.map(async (id) => order.push(await service.load(id))));
    expect(order).toEqual(ids);
    expect(commands.mock.calls.length).toBeLessThan(2 * ids.length + 5);
  });

  it.each(['taken', 'freed'])('survives the loss of the reply as a lock is %s', async (moment) => {
    const relay = await startRelay(HEDDLE_REDIS_URL);
    const shaky = new Redis(relay.port, '127.0.0.1').on('error', () => {});
    onTestFinished(() => shaky.disconnect());
    const lock = exclusive({ store: redisStore(shaky, { prefix, timeoutMs: 10_000 }) });
    const { service } = scripted(lock, 'first', () => {
      if (moment === 'freed') relay.dropNextReply();
      return 'paid';
    });
    await service.load();
    if (moment === 'taken') relay.dropNextReply();
    expect([await service.load(), relay.drops()]).toEqual(['paid', 1]);
    expect(await client.exists(lockKey())).toBe(0);
  });

  describe.each([
    [
      'around a transaction',
      (tx, lock, body) => scripted([lock, transactional(tx)], body).service.load(),
    ],
    [
      'inside a transaction',
      (tx, lock, body) =>
        tx.run(async () => {
          await scripted(lock, 'ok').service.load();
          await body();
        }),
    ],
  ])('a lock %s', (_where, run) => {
    it('is held until the commit', async () => {
      const tx = createTestManager();
      const held = [];
      await run(tx, exclusive({ store }), () =>
        tx.beforeCommit(async () => held.push(await client.exists(lockKey()))),
      );
      expect([...held, await client.exists(lockKey())]).toEqual([1, 0]);
    });

    it('rolls it back if the lease is lost before that', async () => {
      const tx = createTestManager();
      const call = run(tx, exclusive({ store }), () =>
        tx.beforeCommit(() => client.del(lockKey())),
      );
      await expect(call).rejects.toBeInstanceOf(LockLostError);
      expect(tx.history).toMatchObject([{ outcome: 'rolled-back' }]);
    });
  });

  it('renews the lease of a long call', async () => {
    const { service } = scripted(exclusive({ store, leaseMs: 900 }), () => sleep(2000, 'ok'));
    const first = service.load();
    await sleep(1400);
    await expect(service.load()).rejects.toBeInstanceOf(LockBusyError);
    expect(await first).toBe('ok');
  });

  it("aborts the method's signal when another has the lock, and leaves that lock", async () => {
    const started = deferred();
    const { service } = scripted(exclusive({ store, leaseMs: 600 }), ({ signal }) => {
      started.resolve(signal);
      return hang();
    });
    const own = new AbortController().signal;
    const call = outcomeOf(service.load({ signal: own }));
    const signal = await started.promise;
    await client.set(lockKey(), 'another', 'PX', 20_000);
    const error = await call;
    expect(error).toBeInstanceOf(LockLostError);
    expect([signal.reason, error.retryable, own.aborted]).toEqual([error, false, false]);
    expect(await client.get(lockKey())).toBe('another');
  });

  it.each([{}, { holdAtLeastMs: 5000 }])(
    'reports a lock that was lost between renewals, with %o',
    async (options) => {
      const { service } = scripted(exclusive({ store, ...options }), () => client.del(lockKey()));
      await expect(service.load()).rejects.toBeInstanceOf(LockLostError);
    },
  );

  it('reports a lease that ended while the process was blocked', async () => {
    const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
    const { service } = scripted(exclusive({ store, leaseMs: 500 }), block);
    await expect(service.load()).rejects.toBeInstanceOf(LockLostError);
  });

  it('holds for a least time, which may be longer than the lease', async () => {
    const { service } = scripted(exclusive({ store, holdAtLeastMs: 60_000 }), 'ok');
    expect(await service.load()).toBe('ok');
    await expect(service.load()).rejects.toBeInstanceOf(LockBusyError);
    expect(await client.pttl(lockKey())).toBeGreaterThan(30_000);
  });

  it("holds the lock after the caller's abort, until the method ends", async () => {
    const controller = new AbortController();
    const { service } = scripted(exclusive({ store }), async (signal) => {
      controller.abort();
      await sleep(30);
      return [signal.aborted, await client.exists(lockKey())];
    });
    expect(await service.load(controller.signal)).toEqual([true, 1]);
  });
});
