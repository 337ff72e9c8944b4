import { AsyncLocalStorage } from 'node:async_hooks';
import { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { timeout } from '@heddle/retry';
import { checkAspect } from '@heddle/testing';
import { describe, expect, it, vi } from 'vitest';
import { BOTH_KINDS, counter, deferred, loader, recordWarnings } from './support/loader.js';

it('keeps the rules for aspects', async () => {
  const report = await checkAspect(() => evicts(cached(), { all: true }), { kinds: true });
  expect(report.skipped).toEqual([]);
});

it('keeps a sync method sync, and wins over the sync load that calls it', () => {
  const cache = cached();
  const clear = weave(() => 'cleared', evicts(cache, { all: true }));
  let runs = 0;
  const find = weave(() => [clear(), ++runs], cache);
  expect([find(), find()]).toEqual([
    ['cleared', 1],
    ['cleared', 2],
  ]);
});

it.each([
  ['what cached() returned', () => evicts({ all: true })],
  ['but not both', () => evicts(cached(), { all: true, key: () => 'a' })],
])('refuses bad input: %s', (text, make) => expect(make).toThrow(text));

describe.each(BOTH_KINDS)('an eviction %s', (_where, create) => {
  it('reaches its key in every method and instance, and no other key', async () => {
    const cache = create();
    let version = 1;
    class Albums {
      @cache async title(_id) {
        return version;
      }
      @cache async year(_id) {
        return version;
      }
      @evicts(cache, { key: ({ args }) => args[0].id }) async save(_album) {
        version++;
      }
    }
    const instances = [new Albums(), new Albums(), new Albums()];
    const read = (id) => Promise.all(instances.flatMap((it) => [it.title(id), it.year(id)]));
    await Promise.all([read(1), read(2)]);
    await new Albums().save({ id: 1 });
    expect([await read(1), await read(2)]).toEqual([Array(6).fill(2), Array(6).fill(1)]);
  });

  it("uses the cache's key by default, and happens if the call fails", async () => {
    const cache = create({ key: ({ args }) => `album:${args[0]}` });
    const count = counter(cache);
    const save = weave(async (_id, _title) => Promise.reject(new Error('half')), evicts(cache));
    await count(1);
    await expect(save(1, 'Blue')).rejects.toThrow('half');
    expect([await count(1), await count(1)]).toEqual([2, 2]);
  });

  it('is of everything if neither aspect has a key', async () => {
    const cache = create();
    const count = counter(cache);
    await Promise.all([count(1), count(2)]);
    await weave(async (_id, _title) => {}, evicts(cache))(1, 'Blue');
    expect([await count(1), await count(2)]).toEqual([3, 4]);
  });

  it('reaches a call with further arguments, or with properties in another order', async () => {
    const cache = create();
    const count = counter(cache);
    const calls = [[{ a: 1, b: 2 }], [{ b: 2, a: 1 }], [{ a: 1, b: 2 }, 'en'], [{ a: 2 }]];
    for (const args of calls) await count(...args);
    await loader(cache).save({ b: 2, a: 1 });
    const counts = [];
    for (const args of calls) counts.push(await count(...args));
    expect(counts).toEqual([5, 6, 7, 4]);
  });

  it('happens again when a body ends that a timeout has cut off', async () => {
    const cache = create();
    const count = counter(cache);
    const body = deferred();
    const save = weave(async () => body.promise, [evicts(cache), timeout(1)]);
    await count();
    await expect(save()).rejects.toMatchObject({ code: 'HEDDLE_TIMEOUT' });
    expect([await count(), await count()]).toEqual([2, 2]);
    body.resolve();
    await vi.waitFor(async () => expect(await count()).toBeGreaterThan(2));
  });

  it("by a class's cache reaches a method whose own cache replaces it, and has its key", async () => {
    const tenant = new AsyncLocalStorage();
    const [ofClass, own] = [create({ key: () => tenant.getStore() }), create({ ttlMs: 5000 })];
    let loads = 0;
    @ofClass
    class Customers {
      @own async find(_id) {
        return `${tenant.getStore()} ${++loads}`;
      }
    }
    const customers = new Customers();
    const read = async () => [
      await tenant.run('acme', () => customers.find(1)),
      await tenant.run('globex', () => customers.find(1)),
    ];
    expect([await read(), await read()]).toEqual(Array(2).fill(['acme 1', 'globex 2']));
    await loader(own).save(1);
    expect(await read()).toEqual(['acme 3', 'globex 4']);
    await loader(ofClass).save('acme');
    expect((await read())[0]).toBe('acme 5');
  });

  it.each(['save', 'clear'])('by %s wins over a load that began before it', async (write) => {
    const service = loader(create());
    const { find, runs, started } = service;
    const early = find(1);
    await started(1);
    await service[write](1);
    const late = find(1);
    await started(2);
    runs[1].resolve('new');
    expect(await late).toBe('new');
    runs[0].resolve('old');
    expect([await early, await find(1), runs.length]).toEqual(['old', 'new', 2]);
  });

  it('by a key that cannot match is of everything, and warns once', async () => {
    const warnings = recordWarnings();
    const cache = create();
    const { save } = loader(cache);
    const count = counter(cache);
    await count(7);
    await save(8);
    expect([await count(7), warnings]).toEqual([1, []]);
    await save('7');
    expect(await count(7)).toBe(2);
    await save({ id: 7 });
    expect(await count(7)).toBe(3);
    expect(warnings).toMatchObject([{ code: 'HEDDLE_EVICTION_MISMATCH' }]);
    expect(warnings[0].message).toContain(
      '(string), but the keys of the cache so far are (number)',
    );
  });
});
