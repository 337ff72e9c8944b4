import { isDeepStrictEqual } from 'node:util';
import { weave } from '@heddle/core';
import { createRegistry } from '@heddle/plugins';
import { checkAspect } from '@heddle/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import plugin, { cache } from '../src/index.js';

/** A cached function that returns how often its body has run. */
function counter(options) {
  let runs = 0;
  return weave((..._args) => ++runs, cache(options));
}

/** A cached function whose calls end when the test says so. */
function slow(options) {
  const runs = [];
  const load = weave(
    (_id) => new Promise((resolve, reject) => runs.push({ resolve, reject })),
    cache(options),
  );
  return { load, runs };
}

function stopClock() {
  const clock = { now: 1000 };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  return clock;
}

afterEach(() => vi.restoreAllMocks());

describe('cache', () => {
  it('keeps every rule for aspects', async () => {
    expect((await checkAspect(() => cache())).skipped).toEqual([]);
  });

  it('is a plugin', () => {
    const aspects = createRegistry([plugin]).aspects([{ use: 'cache', pointcut: 'find*' }]);
    const service = weave({ find: () => ({}), save: () => ({}) }, aspects);
    expect(service.find()).toBe(service.find());
    expect(service.save()).not.toBe(service.save());
  });

  it('keeps instances apart, as a decorator too', () => {
    class Account {
      constructor(public balance) {}
      @cache() read() {
        return this.balance++;
      }
    }
    const [a, b] = [new Account(1), new Account(100)];
    expect([a.read(), b.read(), a.read(), b.read()]).toEqual([1, 100, 1, 100]);
  });

  it('keeps undefined like any result', () => {
    const body = vi.fn();
    const find = weave(() => body(), cache());
    expect([find(), find(), body.mock.calls.length]).toEqual([undefined, undefined, 1]);
  });

  it('keeps a result for ttlMs from its arrival, however often it is read', async () => {
    const clock = stopClock();
    const { load, runs } = slow({ ttlMs: 100 });
    load(1);
    clock.now += 500;
    const shared = load(1);
    runs[0].resolve('old');
    await shared;
    clock.now += 99;
    expect([await load(1), runs.length]).toEqual(['old', 1]);
    clock.now += 2;
    load(1);
    expect(runs).toHaveLength(2);
  });

  it('drops the result that went unused longest, once it has max', () => {
    const count = counter({ max: 2 });
    expect(['a', 'b', 'a', 'c', 'a', 'b'].map((id) => count(id))).toEqual([1, 2, 1, 3, 1, 4]);
  });

  it('shares one run among concurrent misses, even beyond max', async () => {
    const { load, runs } = slow({ max: 1 });
    const calls = [load(1), load(2), load(1), load(2)];
    for (const [at, { resolve }] of runs.entries()) resolve(at);
    expect(await Promise.all(calls)).toEqual([0, 1, 0, 1]);
  });

  it('gives a rejection to all who wait, and does not keep it', async () => {
    const { load, runs } = slow();
    const [calls, reason] = [Promise.allSettled([load(1), load(1)]), new Error('down')];
    runs[0].reject(reason);
    expect(await calls).toEqual(Array(2).fill({ status: 'rejected', reason }));
    const again = load(1);
    runs[1].resolve('up');
    expect(await again).toBe('up');
  });

  it('does not keep a throw', () => {
    const texts = ['{', '1'];
    const parse = weave(() => JSON.parse(texts.shift()), cache());
    expect(parse).toThrow(SyntaxError);
    expect(parse()).toBe(1);
  });

  it('runs a lazy query once', async () => {
    const then = vi.fn((resolve) => resolve('rows'));
    const select = weave(() => ({ then }), cache());
    expect([await select(), await select(), then.mock.calls.length]).toEqual(['rows', 'rows', 1]);
  });

  it('refuses a generator when it is woven', () => {
    expect(() => weave({ *rows() {} }, cache())).toThrow('rows is a generator');
  });

  it.each([{ ttlMs: 0 }, { ttlMs: '5' }, { max: 1e9 }, { key: 'id' }, { ttl: 5 }])(
    'refuses %o',
    (options) => {
      expect(() => cache(options)).toThrow(
        expect.objectContaining({ code: 'HEDDLE_INVALID_OPTION' }),
      );
    },
  );
});

describe('keys', () => {
  it('tell apart what JSON or String would not', () => {
    const calls = [
      [],
      [undefined],
      [null],
      [Number.NaN],
      [0],
      [-0],
      [1],
      ['1'],
      [1n],
      [[1]],
      [1, 2],
      ['1,2'],
      [{}],
      [{ a: undefined }],
      [new Date(0)],
      [new Date(0).toJSON()],
    ];
    const count = counter();
    expect(new Set(calls.map((args) => count(...args))).size).toBe(calls.length);
  });

  it('are shared by equal data, and by no other', () => {
    const data = fc.anything({
      key: fc.constantFrom('a', '":', ','),
      values: [fc.constantFrom(1, '1', '', ',', '[]', null, undefined)],
      maxDepth: 2,
      maxKeys: 2,
    });
    const property = fc.property(data, data, (a, b) => {
      const count = counter({ max: 2 });
      expect(count(a)).toBe(count(structuredClone(a)));
      if (count(a) === count(b)) expect(isDeepStrictEqual(a, b)).toBe(true);
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  const cycle = [];
  cycle.push(cycle);

  it.each([
    ['an instance of Map', new Map()],
    ['a function', { filter() {} }],
    ['a symbol', { [Symbol('or')]: 1 }],
    ['a cycle', cycle],
  ])('cannot be made of %s, unless `key` leaves it out', (what, value) => {
    expect(() => counter()(1, value)).toThrow(`cannot be keyed by ${what}`);
    const count = counter({ key: ({ args }) => args[0] });
    expect([count(1, value), count(1), count(2, value)]).toEqual([1, 1, 2]);
  });
});
