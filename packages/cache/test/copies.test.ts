import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { cached } from '@heddle/cache';
import { weave } from '@heddle/core';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BOTH_KINDS } from './support/loader.js';

class Money {
  constructor(public cents) {}
}
const returning = (value, options) => weave(() => value, cached(options));

it.each(BOTH_KINDS)('what one caller changes reaches no other, %s', async (_where, create) => {
  const made = [];
  const find = weave(async function find() {
    made.push({ price: { cents: 1000 }, tags: new Set(['tea']) });
    return made.at(-1);
  }, create());
  const take = async () => {
    const product = await find();
    expect(product).toEqual({ price: { cents: 1000 }, tags: new Set(['tea']) });
    product.price.cents = 1;
    product.tags.clear();
    return product === made[0];
  };
  const isOwn = [...(await Promise.all([take(), take(), take()])), await take(), await take()];
  expect([isOwn, made.length]).toEqual([[true, false, false, false, false], 1]);
});

describe('a copy', () => {
  it('is equal, and shares no object with the result', () => {
    const data = fc.anything({
      key: fc.constantFrom('a', '__proto__', '1'),
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
    });
    const objectsIn = (value) => {
      if (Object(value) !== value) return [];
      const parts = Symbol.iterator in value ? [...value] : Object.values(value);
      return [value, ...parts.flatMap(objectsIn)];
    };
    const property = fc.property(data, (value) => {
      const find = returning(value);
      const [own, copy] = [new Set(objectsIn(find())), find()];
      expect(copy).toStrictEqual(value);
      expect(objectsIn(copy).filter((each) => own.has(each))).toEqual([]);
    });
    const examples = [[[Buffer.from('a'), new Uint8Array(1)]]];
    fc.assert(property, { seed: 29, numRuns: 300, examples });
  });

  it("takes the date of a test's fake clock for a date", () => {
    vi.useFakeTimers({ now: 5 });
    onTestFinished(() => vi.useRealTimers());
    const find = returning({ at: new Date() });
    expect([find().at.getTime(), find().at.getTime()]).toEqual([5, 5]);
  });

  it('keeps cycles and shared parts', () => {
    const tree = { children: [] };
    tree.children.push({ tree }, tree);
    const find = returning(tree);
    const [, copy] = [find(), find()];
    expect([copy.children[0].tree === copy, copy === tree]).toEqual([true, false]);
  });

  it('is not made of what is frozen throughout', () => {
    const price = Object.freeze({ net: Object.freeze(new Money(1)), format() {} });
    const [whole, part] = [returning(price), returning({ price })];
    expect([whole(), whole(), part().price, part().price].every((it) => it === price)).toBe(true);
  });

  it.each([[[]], [Object.freeze(new Date(0))], [Object.freeze(new Map())]])(
    'is made of a frozen object that holds %o',
    (part) => {
      const find = returning(Object.freeze({ part }));
      const [, copy] = [find(), find()];
      expect([copy.part, copy.part === part, Object.isFrozen(copy)]).toEqual([part, false, true]);
    },
  );

  it.each([
    ['result.rows[0] is an instance of Money', { rows: [new Money(1)] }],
    ['result.format is a function', { format() {} }],
    ['result.body is an instance of ReadableStream', { body: new ReadableStream() }],
    ['result is an object with a symbol key', { [Symbol('id')]: 1 }],
  ])('is refused if %s', async (reason, value) => {
    const error = { code: 'HEDDLE_UNCACHEABLE_VALUE', message: expect.stringContaining(reason) };
    expect(returning(value)).toThrow(expect.objectContaining(error));
    expect(returning(value)).toThrow('"copy"');
    await expect(returning(Promise.resolve(value))()).rejects.toMatchObject(error);
  });

  it('is up to the option `copy`', () => {
    const money = new Money(1);
    const shared = returning(money, { copy: false });
    expect([shared(), shared()].every((it) => it === money)).toBe(true);

    const copied = returning(money, { copy: ({ cents }) => new Money(cents) });
    copied().cents = 2;
    copied().cents = 3;
    expect([money, copied()]).toStrictEqual([new Money(2), new Money(1)]);
  });
});

describe('an entry does not keep alive', () => {
  async function isCollected(weak) {
    for (let round = 0; round < 3; round++) await sleep(5).then(() => gc());
    return weak.deref() === undefined;
  }

  it.each([true, false])('the request that loaded it, with copy: %s', async (copy) => {
    const requests = new AsyncLocalStorage();
    let loads = 0;
    const find = weave(async (_request) => ({ load: ++loads }), cached({ copy, key: () => 'one' }));
    const handle = (request) =>
      requests.run(request, find, request).then(() => new WeakRef(request));
    expect(await isCollected(await handle({}))).toBe(true);
    expect(await find()).toEqual({ load: 1 });
  });

  it('its value, once the woven object is gone', async () => {
    const cache = cached({ copy: false });
    const weak = new WeakRef(weave({ find: () => ({}) }, cache).find());
    expect([await isCollected(weak), cache.name]).toEqual([true, 'cached']);
  });
});
