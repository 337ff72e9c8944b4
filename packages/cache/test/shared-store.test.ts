import { randomUUID } from 'node:crypto';
import { cached, evicts } from '@heddle/cache';
import { createWeaver, weave } from '@heddle/core';
import { checkAspect } from '@heddle/testing';
import KeyvRedis, { createKeyv } from '@keyv/redis';
import { Keyv } from 'keyv';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { counter, inStore, loader, recordWarnings } from './support/loader.js';

const { HEDDLE_REDIS_URL } = process.env;

it('keeps the rules for aspects, but shares among instances and refuses their results', async () => {
  const except = ['instances', 'results'];
  const { skipped } = await checkAspect(() => inStore({ pointcut: '*' }), { except });
  expect(skipped.toSorted()).toEqual([...except, 'sync']);
});

it('keeps the rules for every kind of result as it evicts', async () => {
  const make = () => evicts(inStore(), { all: true });
  const { skipped } = await checkAspect(make, { kinds: true });
  expect(skipped).toEqual(['sync', 'streams', 'callbacks']);
});

it.each([undefined, 'rows'])('keeps subclasses apart, with the name %s', async (name) => {
  const cache = inStore({ name });
  let loads = 0;
  class Repository {
    @cache async find(_id) {
      return `${this.constructor.name} ${++loads}`;
    }
    @cache static async find(_id) {
      return ++loads;
    }
  }
  class Users extends Repository {}
  class Orders extends Repository {
    find(id) {
      return super.find(id);
    }
  }
  const read = async () => [
    await new Users().find(1),
    await new Orders().find(1),
    await Users.find(1),
    await Orders.find(1),
  ];
  expect([await read(), await read()]).toEqual(Array(2).fill(['Users 1', 'Orders 2', 3, 4]));
  await weave(async (_id) => {}, evicts(cache))(1);
  expect(await read()).toEqual(['Users 5', 'Orders 6', 7, 8]);
  expect(await weave(new Users(), { name: 'other', before() {} }).find(1)).toMatch(/^Users/);
});

it.each([
  ['takes the value of that load', async () => {}, 'first'],
  ['loads again if it sees an eviction', (service) => service.save(1), 'second'],
])('a read that is answered after a load has ended %s', async (_what, meanwhile, expected) => {
  const store = new Keyv();
  const service = loader(inStore({ store, storeTimeoutMs: 10_000 }));
  const first = service.find(1);
  await service.started(1);
  await meanwhile(loader(inStore({ store })));
  const getMany = store.getMany.bind(store);
  vi.spyOn(store, 'getMany').mockImplementation(async (keys) => {
    const found = await getMany(keys);
    service.runs[0].resolve('first');
    await first;
    service.runs.push = ({ resolve }) => resolve('second');
    return found;
  });
  expect(await service.find(1)).toBe(expected);
});

describe('a store in trouble', () => {
  const adapter = (reply) => ({
    get: reply,
    getMany: reply,
    set: reply,
    delete: reply,
    clear: reply,
  });

  it.each([
    ['within 20 ms', () => new Promise(() => {})],
    ['refused', () => Promise.reject(new Error('refused'))],
  ])('means a miss and one warning: %s', async (reason, reply) => {
    const warnings = recordWarnings();
    const cache = inStore({ store: new Keyv(adapter(reply)), storeTimeoutMs: 20 });
    const count = counter(cache);
    expect([await count(), await count()]).toEqual([1, 2]);
    expect(warnings).toMatchObject([
      { code: 'HEDDLE_CACHE_STORE_FAILED', message: expect.stringContaining(reason) },
    ]);
    expect(await weave(async () => 'saved', evicts(cache))()).toBe('saved');
    expect(warnings[1].message).toContain('An eviction is sent again');
  });

  it.each(['save', 'clear'])(
    'is not believed until it has got an eviction by %s',
    async (write) => {
      recordWarnings();
      const store = new Keyv();
      const [here, beside] = [1, 2].map(() => loader(inStore({ store })));
      const there = loader(inStore({ store: new Keyv(store.store) }));
      const first = here.find(1);
      await here.started(1);
      here.runs[0].resolve('old');
      await first;
      for (const { runs } of [here, beside, there]) runs.push = ({ resolve }) => resolve('new');

      const failures = ['set', 'delete'].map((name) =>
        vi.spyOn(store, name).mockRejectedValue(new Error('reset')),
      );
      await here[write](1);
      const seen = [await here.find(1), await beside.find(1), await there.find(1)];
      expect(seen).toEqual(['new', 'new', 'old']);
      for (const failure of failures) failure.mockRestore();
      await vi.waitFor(async () => expect(await there.find(1)).toBe('new'), { timeout: 20_000 });
    },
  );

  it('is spared most reads while it is silent, and used again once it answers', async () => {
    recordWarnings();
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => vi.useRealTimers());
    const store = new Keyv();
    const reads = vi.spyOn(store, 'getMany').mockImplementation(() => new Promise(() => {}));
    const count = counter(inStore({ store, storeTimeoutMs: 20 }));
    const burst = () => Promise.all(Array.from({ length: 100 }, () => count()));
    await burst();
    await burst();
    expect(reads).toHaveBeenCalledTimes(100);
    vi.advanceTimersByTime(1000);
    await burst();
    expect(reads).toHaveBeenCalledTimes(101);

    reads.mockRestore();
    vi.advanceTimersByTime(1000);
    expect(await count()).toBe(await count());
  });
});

it('does not let a very slow load outlive the mark of an eviction', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const store = new Keyv();
  const [here, there] = [1, 2].map(() => loader(inStore({ store, ttlMs: 10_000 })));
  const slow = here.find(1);
  await here.started(1);
  await there.save(1);
  vi.advanceTimersByTime(65_000);
  here.runs[0].resolve('old');
  await slow;
  vi.advanceTimersByTime(6000);
  const later = there.find(1);
  await there.started(1);
  there.runs[0].resolve('new');
  expect(await later).toBe('new');
});

it('refuses two methods under one name, and options that a store cannot keep', () => {
  const store = new Keyv();
  weave({ find: async () => 'an album' }, inStore({ store }));
  expect(() => weave({ find: async () => 'a user' }, inStore({ store }))).toThrow('the same name');
  expect(() => weave(async () => {}, inStore({ store }))).toThrow('has no name');
  expect(() => cached({ store: 'redis://:secret@127.0.0.1' })).toThrow(/but got a string\.$/);
  expect(() => cached({ store, max: 5 })).toThrow('"max" cannot bound a store');
  expect(() => cached({ store, scope: 'instance' })).toThrow('cannot tell instances apart');
  expect(() => cached({ store, copy: false })).toThrow('Remove "copy"');
});

it('refuses a method that does not say whose its entries are', async () => {
  class Customers {
    constructor(public tenant) {}
    async find(id) {
      return `${id} of ${this.tenant}`;
    }
  }
  const find = (cache, tenant) => weave(new Customers(tenant), cache).find(1);
  expect(() => find(cached({ store: new Keyv() }), 'acme')).toThrow('say whose entries these are');
  const cache = inStore({ scope: (self) => self.tenant });
  expect([await find(cache, 'acme'), await find(cache, 'b')]).toEqual(['1 of acme', '1 of b']);
  await expect(find(cache, undefined)).rejects.toThrow('"scope" returned undefined');
});

it('keeps apart the functions of two modules, and refuses two of one', async () => {
  const weaver = createWeaver(cached({ store: new Keyv(), name: 'rows' }));
  const finder = (table, module) =>
    weaver.weaveFunction(
      async function find(id) {
        return `${table} ${id}`;
      },
      { module },
    );
  const [users, orders] = [finder('user', 'users.js'), finder('order', 'orders.js')];
  expect([await users(1), await orders(1)]).toEqual(['user 1', 'order 1']);
  expect(() => finder('admin', 'users.js')).toThrow('another function is cached under the same');
});

it.each([
  ['Write new Keyv(adapter)', () => new KeyvRedis('redis://127.0.0.1:1')],
  ['cannot find its own entries', () => new Keyv({ namespace: 'heddle' })],
  ['Install keyv 5.3.0 or later', () => Object.assign(new Keyv(), { getMany: undefined })],
])('refuses a store that cannot work: %s', (text, create) => {
  expect(() => cached({ store: create() })).toThrow(text);
});

describe.skipIf(!HEDDLE_REDIS_URL)('two clients of one Redis (set HEDDLE_REDIS_URL)', () => {
  const namespace = `test-${randomUUID()}`;
  let stores;
  beforeAll(() => {
    stores = [1, 2].map(() => createKeyv(HEDDLE_REDIS_URL, { namespace }));
  });
  afterAll(async () => {
    await stores[0].clear();
    await Promise.all(stores.map((store) => store.disconnect()));
  });
  const connect = (name) =>
    stores.map((store) => loader(inStore({ store, name, storeTimeoutMs: 10_000 })));

  it('share an entry, which concurrent misses load once', async () => {
    const [here, there] = connect('sharing');
    const calls = Promise.all([here.find(1), here.find(1), here.find(1)]);
    await here.started(1);
    here.runs[0].resolve(undefined);
    await calls;
    expect([await there.find(1), here.runs.length, there.runs]).toEqual([undefined, 1, []]);
  });

  it.each(['save', 'clear'])("let %s in one win over the other's load", async (write) => {
    const [here, there] = connect(write);
    const early = here.find(1);
    await here.started(1);
    await there[write](1);
    const late = here.find(1);
    await here.started(2);
    here.runs[0].resolve('old');
    expect(await early).toBe('old');
    const elsewhere = there.find(1);
    await there.started(1);
    for (const { resolve } of [here.runs[1], there.runs[0]]) resolve('new');
    expect([await late, await elsewhere, await there.find(1)]).toEqual(['new', 'new', 'new']);
  });

  it('keep the entries of a cache with another name', async () => {
    const count = counter(inStore({ store: stores[0], name: 'kept', storeTimeoutMs: 10_000 }));
    await count();
    await connect('cleared')[1].clear();
    expect(await count()).toBe(1);
  });
});
