import { cached } from '@heddle/cache';
import { createWeaver, currentSignal, weave, weaveInPlace, withSignal } from '@heddle/core';
import { fallback, timeout } from '@heddle/retry';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BOTH_KINDS, deferred } from './support/loader.js';

const outcomeOf = (promise) => promise.catch((error) => error);
/** Lets a call get past a Keyv in memory. */
const settle = () => new Promise((resolve) => setImmediate(resolve));

function service(aspects) {
  const runs = [];
  const find = weave(async function find(given) {
    runs.push({ ...deferred(), signal: currentSignal(), given });
    return runs.at(-1).promise;
  }, aspects);
  return { find, runs };
}

describe.each(BOTH_KINDS)('a shared load %s', (_where, create) => {
  describe.each([
    ['an argument', (find, signal) => find(signal)],
    ['withSignal', (find, signal) => withSignal(signal, find)],
  ])('whose callers abort by %s', (_how, callWith) => {
    async function setUp() {
      const { find, runs } = service(create());
      const controllers = [new AbortController(), new AbortController()];
      const calls = controllers.map(({ signal }) => outcomeOf(callWith(find, signal)));
      await settle();
      const isAborted = () => runs[0].signal.aborted || runs[0].given?.aborted === true;
      return { find, runs, controllers, calls, isAborted };
    }

    it.each([0, 1])('goes on if caller %i leaves', async (leaver) => {
      const { find, runs, controllers, calls, isAborted } = await setUp();
      controllers[leaver].abort('left');
      expect([await calls[leaver], isAborted()]).toEqual(['left', false]);
      runs[0].resolve('value');
      expect([await calls[1 - leaver], await find(), runs.length]).toEqual(['value', 'value', 1]);
    });

    it('aborts when the last has left, and is neither joined nor stored', async () => {
      const { find, runs, controllers, calls, isAborted } = await setUp();
      for (const controller of controllers) controller.abort('left');
      expect([await Promise.all(calls), isAborted()]).toEqual([['left', 'left'], true]);
      runs[0].resolve('half');
      await settle();
      const next = find();
      await settle();
      runs[1].resolve('whole');
      expect(await next).toBe('whole');
    });
  });

  it('has no signal if nothing can abort it', async () => {
    const { find, runs } = service(create());
    find();
    await settle();
    expect(runs[0].signal).toBeUndefined();
  });

  it('that hangs does not block the key after a timeout', async () => {
    const { find, runs } = service([timeout(200), create()]);
    await expect(find()).rejects.toMatchObject({ code: 'HEDDLE_TIMEOUT' });
    const next = find();
    await settle();
    runs[1].resolve('value');
    expect(await next).toBe('value');
  });

  it('that hangs is not joined after a minute, but is stored if it does end', async () => {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => vi.useRealTimers());
    const { find, runs } = service(create());
    find();
    await settle();
    vi.advanceTimersByTime(60_001);
    find();
    await settle();
    runs[0].resolve('slow');
    await settle();
    expect([await find(), runs.length]).toEqual(['slow', 2]);
  });

  it("does not give one caller's denial to another", async () => {
    const { find, runs } = service(create({ per: 'everyone' }));
    const calls = [find(), find()].map(outcomeOf);
    await settle();
    const denial = Object.assign(new Error('denied'), { status: 403 });
    runs[0].reject(denial);
    await settle();
    runs[1].resolve('value');
    expect(await Promise.all(calls)).toEqual([denial, 'value']);
  });

  it('goes on if it calls itself', async () => {
    let token;
    const profile = weave(async function load(id) {
      if (token) return `profile ${id}`;
      token = await settle().then(() => 'fresh');
      return profile(id);
    }, create());
    expect(await Promise.all([profile(7), profile(7)])).toEqual(['profile 7', 'profile 7']);
  });

  it('is not stored if a fallback made it up, nor is what rests on it', async () => {
    const { find, runs } = service([create(), fallback(() => 0)]);
    const report = weave(async function report() {
      return `${await find()} left`;
    }, create());
    const first = find();
    await settle();
    const joined = report();
    await settle();
    runs[0].reject(new Error('reset'));
    expect([await first, await joined]).toEqual([0, '0 left']);
    const again = report();
    await settle();
    runs[1].resolve(42);
    expect([await again, await report(), runs.length]).toEqual(['42 left', '42 left', 2]);
  });
});

describe('with no pointcut, cached is refused', () => {
  const refusal = expect.objectContaining({ code: 'HEDDLE_INVALID_PLACEMENT' });
  const wallet = () =>
    class Wallet {
      balance() {}
      deposit() {}
    };
  const decorated = (type) => cached()(type) ?? type;

  it.each([
    ['as the decorator of a class', () => new (decorated(wallet()))().deposit()],
    ['on a class', () => weaveInPlace(wallet(), cached())],
    ['on an object', () => weave(new (wallet())(), cached())],
  ])('%s with several methods', (_where, apply) => expect(apply).toThrow(refusal));

  it('on a module with several functions', () => {
    const weaver = createWeaver(cached());
    weaver.weaveFunction(function balance() {}, { module: 'wallet.js' });
    expect(() => weaver.weaveFunction(function deposit() {}, { module: 'wallet.js' })).toThrow(
      refusal,
    );
  });
});
