import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BOTH_KINDS, counter, loader } from './support/loader.js';

class User {}
const cycle = [];
cycle.push(cycle);

describe.each(BOTH_KINDS)('keys %s', (_where, create) => {
  it('tell apart what JSON or String would not', async () => {
    const values = [
      ...[null, Number.NaN, Infinity, 0, -0, 1, 1n, true],
      ...['1', '', '[]', '[1]', '[1,2]', '[#1[1]', '\ud800', '\ud801'],
      ...[[], [1], [undefined], [null], {}, { a: undefined }, { $: 'undefined' }],
      ...[new Date(0), new Date(0).toJSON(), new Map(), new Set(), new Set([1])],
      ...[Buffer.from('a'), new Uint8Array([97]), Object.create(null)],
    ];
    const calls = [[], [1, 2], [undefined, 1], ...values.map((value) => [value])];
    const count = counter(create());
    const expected = calls.map((_, at) => at + 1);
    for (const round of ['misses', 'hits']) {
      const counts = [];
      for (const args of calls) counts.push(await count(...args));
      expect(counts, round).toEqual(expected);
    }
  });

  it('heed the order of properties, but not the realm', async () => {
    const count = counter(create());
    await count({ a: [new Date(1)], b: { c: 1, d: 2 } });
    expect(await count(runInNewContext('({ a: [new Date(1)], b: { c: 1, d: 2 } })'))).toBe(1);
    const reordered = { a: [new Date(1)], b: { d: 2, c: 1 } };
    expect([await count(reordered), await count(reordered)]).toEqual([2, 2]);
  });

  it('leave out signals, and `undefined` at the end', async () => {
    const count = counter(create());
    const signal = () => new AbortController().signal;
    const calls = [
      [[1], [1, undefined], [1, signal()], [1, undefined, signal()]],
      [[], [undefined], [signal()]],
      [[{ id: 1 }], [{ signal: signal(), id: 1 }]],
    ];
    for (const [at, equal] of calls.entries()) {
      for (const args of equal) expect(await count(...args)).toBe(at + 1);
    }
  });

  it('may be long', async () => {
    const cache = create();
    const count = counter(cache);
    const [one, other] = ['a', 'b'].map((end) => 'x'.repeat(20_000) + end);
    expect([await count(one), await count(other), await count(one)]).toEqual([1, 2, 1]);
    await loader(cache).save(one);
    expect([await count(one), await count(other)]).toEqual([3, 2]);
    await expect(count('x'.repeat(17_000_000))).rejects.toMatchObject({
      code: 'HEDDLE_UNKEYABLE_CALL',
    });
  });

  it('are shared by equal data, and by no other', async () => {
    const data = fc.anything({
      key: fc.constantFrom('a', '":', '$', 'v'),
      values: [fc.constantFrom(1, '1', '', ',', '[]', 'undefined', null, undefined)],
      maxDepth: 2,
      maxKeys: 2,
    });
    const property = fc.asyncProperty(data, data, async (a, b) => {
      const count = counter(create());
      expect(await count(a)).toBe(await count(structuredClone(a)));
      expect((await count(b)) === 1).toBe(inspect(a, { depth: 9 }) === inspect(b, { depth: 9 }));
    });
    await fc.assert(property, { seed: 20, numRuns: 200 });
  });

  it.each([
    ['args[1].owner is an instance of User', { owner: new User() }],
    ['args[1] is a function', () => {}],
    ['args[1][0] is a symbol', [Symbol('or')]],
    ['args[1] is an instance of URL', new URL('http://127.0.0.1')],
    ['an object with a symbol key', { [Symbol('or')]: 1 }],
    ['a hidden property', Object.defineProperty({}, 'id', { value: 1 })],
    ['an array with holes or with properties', Object.assign([], { total: 1 })],
    ['an array with holes or with properties', Object.assign(Array(2000).fill(1), { total: 1 })],
    ['an array with holes or with properties', Array(2000).fill(1, 1)],
    ['an object that inherits from another', Object.create({ id: 1 })],
    ['is a cycle', cycle],
    ['over 16000000 characters', Array(17).fill('x'.repeat(1_000_000))],
  ])('are refused if %s, unless `key` leaves it out', async (reason, value) => {
    await expect(counter(create())(1, value)).rejects.toMatchObject({
      code: 'HEDDLE_UNKEYABLE_CALL',
      message: expect.stringContaining(reason),
    });
    const count = counter(create({ key: ({ args }) => args[0] }));
    expect([await count(1, value), await count(1), await count(2, value)]).toEqual([1, 1, 2]);
  });

  it.each([
    ['"key" returned undefined', () => {}],
    ['key(call) is an instance of Promise', () => Promise.reject(new Error('late'))],
  ])('are refused if %s', async (reason, key) => {
    await expect(counter(create({ key }))()).rejects.toThrow(reason);
  });
});

it.each([
  'Array(9e6).fill(7)',
  'Array(7e6).fill(77)',
  'Array(4000).fill(Array(4000).fill(7))',
  'Array(3e6).fill({ a: 1 })',
  'Buffer.alloc(4e8)',
])('a key of %s is refused within a heap of 256 MB', (value) => {
  const program = `import { cached } from '@heddle/cache';
    import { weave } from '@heddle/core';
    try { weave(() => 1, cached())(${value}); } catch (error) { console.log(error.code); }`;
  const args = ['--max-old-space-size=256', '--input-type=module', '--eval', program];
  const output = execFileSync(process.execPath, args, { cwd: import.meta.dirname });
  expect(String(output).trim()).toBe('HEDDLE_UNKEYABLE_CALL');
});
