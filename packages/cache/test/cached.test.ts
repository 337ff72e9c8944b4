import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { authorize } from '@heddle/auth';
import plugin, { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { createRegistry } from '@heddle/plugins';
import { checkAspect } from '@heddle/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { counter, loader, recordWarnings } from './support/loader.js';

describe('cached', () => {
  it('keeps the rules for aspects', async () => {
    recordWarnings();
    const make = (options) => () => cached({ pointcut: '*', ...options });
    expect((await checkAspect(make({ copy: false }), { kinds: true })).skipped).toEqual([]);
    // That rule returns an instance of a class, which cannot be copied.
    const { skipped } = await checkAspect(make(), { kinds: true, except: ['results'] });
    expect(skipped).toEqual(['results']);
  });

  it.each([undefined, null, 0, { id: 1 }])('keeps %o, and stays sync', (value) => {
    const body = vi.fn(() => value);
    const find = weave(() => body(), cached());
    expect([find(), find(), body.mock.calls.length]).toStrictEqual([value, value, 1]);
  });

  it('loads once for concurrent misses, even beyond max', async () => {
    const { find, runs } = loader(cached({ max: 1 }));
    const calls = [find(1), find(2), find(1), find(2)];
    for (const [at, { resolve }] of runs.entries()) resolve(at);
    expect(await Promise.all(calls)).toEqual([0, 1, 0, 1]);
  });

  it('gives an error to all who wait, and does not keep it', async () => {
    const { find, runs } = loader(cached());
    const [calls, reason] = [Promise.allSettled([find(1), find(1)]), new Error('down')];
    runs[0].reject(reason);
    expect(await calls).toEqual(Array(2).fill({ status: 'rejected', reason }));
    const again = find(1);
    runs[1].resolve('up');
    expect(await again).toBe('up');

    const texts = ['{', '1'];
    const parse = weave(() => JSON.parse(texts.shift()), cached());
    expect(parse).toThrow(SyntaxError);
    expect(parse()).toBe(1);
  });

  it('forgets a result after ttlMs', async () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const count = counter(cached({ ttlMs: 30_000 }));
    await count();
    vi.advanceTimersByTime(29_999);
    expect(await count()).toBe(1);
    vi.advanceTimersByTime(2);
    expect(await count()).toBe(2);
  });

  it('forgets it also in a loop that lets no timer run', () => {
    let runs = 0;
    const count = weave(() => ++runs, cached({ ttlMs: 20 }));
    const giveUpAt = performance.now() + 5000;
    while (count() === 1 && performance.now() < giveUpAt);
    expect(runs).toBe(2);
  });

  it('drops the entry that went unused longest, over all instances', () => {
    let runs = 0;
    class Counter {
      @cached({ max: 2 }) count() {
        return ++runs;
      }
    }
    const [a, b, c] = [new Counter(), new Counter(), new Counter()];
    expect([a, b, a, c, a, b].map((each) => each.count())).toEqual([1, 2, 1, 3, 1, 4]);
  });

  it.each([
    [undefined, [1, 100]],
    ['shared', [1, 1]],
  ])('with the scope %s, gives two instances %j', (scope, expected) => {
    class Account {
      constructor(public balance) {}
      @cached({ scope }) read() {
        return this.balance;
      }
    }
    expect([new Account(1).read(), new Account(100).read()]).toEqual(expected);
  });

  it('keeps instances, types and evictions apart once a sync method is hot', () => {
    const albums = cached();
    class Shelf {
      loads = 0;
      @albums find(id) {
        return `${typeof id} ${++this.loads}`;
      }
      @evicts(albums, { key: ({ args }) => args[0] }) drop(_id) {}
    }
    const [one, other] = [new Shelf(), Object.assign(new Shelf(), { loads: 10 })];
    for (let call = 0; call < 1100; call++) one.find(1);
    const found = [one.find(1), one.find('1'), other.find(1), one.find(1, 2)];
    expect(found).toEqual(['number 1', 'string 2', 'number 11', 'number 3']);
    one.drop(1);
    expect([one.find(1), other.find(1), one.find('1')]).toEqual([
      'number 4',
      'number 12',
      'string 2',
    ]);
  });

  it('does not keep an instance alive', async () => {
    class Session {
      @cached() async load(id) {
        return id;
      }
    }
    const session = await (async (it) => (await it.load(1)) && new WeakRef(it))(new Session());
    await sleep(5);
    gc();
    expect(session.deref()).toBeUndefined();
  });

  it('cannot run outside a guard', () => {
    expect(() => weave({ async find() {} }, [cached(), authorize(() => true)])).toThrow(
      expect.objectContaining({ code: 'HEDDLE_UNSAFE_ORDER' }),
    );
  });

  it('gives each caller a stream of its own, and warns once', async () => {
    const warnings = recordWarnings();
    const open = weave(async () => Readable.from(['a']), cached());
    const streams = [...(await Promise.all([open(), open()])), await open()];
    expect(await Promise.all(streams.map((each) => each.toArray()))).toEqual(Array(3).fill(['a']));
    expect(warnings).toMatchObject([
      { code: 'HEDDLE_NOT_CACHED', message: expect.stringContaining('its result is a stream') },
    ]);
  });

  it('does not answer one query with the rows of another', async () => {
    recordWarnings();
    // biome-ignore lint/suspicious/noThenProperty: a query builder
    const query = (filter) => ({ where: query, then: (resolve) => resolve(filter) });
    const select = weave(() => query('all'), cached());
    expect([await select(), await select().where(1), await select()]).toEqual(['all', 1, 'all']);
  });

  it('calls every callback', () => {
    const warnings = recordWarnings();
    const callback = vi.fn();
    const read = weave((_id, done) => done(), cached({ key: ({ args }) => args[0] }));
    read(1, callback);
    read(1, callback);
    expect([callback.mock.calls.length, warnings.length]).toEqual([2, 1]);
  });

  it.each([
    { ttlMs: 0 },
    { ttl: 5 },
    { max: 1e9 },
    { key: 'id' },
    { store: new Map() },
    { transaction: {} },
    { per: 'user' },
    { scope: 'tenant' },
    { copy: 'deep' },
  ])('refuses the options %o', (options) => {
    expect(() => cached(options)).toThrow(
      expect.objectContaining({ code: 'HEDDLE_INVALID_OPTION' }),
    );
  });
});

describe('the plugin', () => {
  const registry = createRegistry([plugin]);
  let loads = 0;
  const create = (aspects) => weave({ find: () => ++loads, save() {} }, aspects);

  it('caches and evicts as a JSON file says', () => {
    const service = create(
      registry.aspects([
        { use: 'cached', pointcut: 'find*', options: { name: 'albums' } },
        { use: 'evicts', pointcut: 'save*', options: { cache: 'albums', all: true } },
      ]),
    );
    const first = service.find();
    expect(service.find()).toBe(first);
    service.save();
    expect(service.find()).not.toBe(first);
  });

  it('evicts from an aspect that an entry has varied', () => {
    const [cache] = registry.aspects([{ use: 'cached', pointcut: 'find*' }]);
    const service = create([
      cache,
      registry.aspects([{ use: 'evicts', pointcut: 'save*', options: { cache } }]),
    ]);
    const first = service.find();
    service.save();
    expect(service.find()).not.toBe(first);
  });

  it('refuses a name that no cache has', () => {
    expect(() => registry.aspects([{ use: 'evicts', options: { cache: 'songs' } }])).toThrow(
      'no cache is named "songs"',
    );
  });
});
