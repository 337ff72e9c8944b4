import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { lineFor, raise, setUp } from './support/capture.js';

const nest = (depth) => (depth === 0 ? 'core' : [nest(depth - 1)]);
const shared = { id: 1 };
const revoked = Proxy.revocable({}, {});
revoked.revoke();

class User {
  name = 'ann';
  hash = 'x';
  toJSON() {
    return { name: this.name };
  }
}

describe('a copy', () => {
  it.each([
    ['a BigInt', () => 2n ** 64n, '18446744073709551616'],
    ['NaN', () => Number.NaN, 'NaN'],
    ['a symbol', () => Symbol('tag'), 'Symbol(tag)'],
    ['a function', () => () => {}, '[Function]'],
    ['a Date', () => new Date(0), '1970-01-01T00:00:00.000Z'],
    ['an invalid Date', () => new Date(Number.NaN), null],
    ['a RegExp', () => /a+/g, '/a+/g'],
    ['a Map', () => new Map().set(1, 2n).set({}, 3), { 1: '2', '[Key 2]': 3 }],
    ['a Set', () => new Set('ab'), ['a', 'b']],
    ['a huge Buffer', () => Buffer.alloc(50_000_000), '[Buffer: 50000000 bytes]'],
    ['a signal', () => new AbortController().signal, '[AbortSignal]'],
    ['a class with toJSON', () => new User(), { name: 'ann' }],
    ['a throwing toJSON', () => ({ toJSON: () => raise(1) }), '[Unreadable]'],
    ['a revoked proxy', () => [revoked.proxy], ['[Unreadable]']],
    ['an object that occurs twice', () => [shared, shared], [shared, shared]],
    ['a __proto__ key', () => JSON.parse('{"__proto__":{"a":1}}'), { '[__proto__]': { a: 1 } }],
    ['a long string', () => 'x'.repeat(5e6), `${'x'.repeat(1000)}… (5000000 characters)`],
    ['a long array', () => Array(1e6).fill(0), [...Array(50).fill(0), '[999950 more]']],
  ])('shows %s', (_, create, shown) => {
    const value = create();
    const { service, lines } = setUp({ args: true, result: true }, (arg) => arg);
    expect(Object.is(service.run(value), value)).toBe(true);
    expect([lines[0].args, lines[0].result]).toEqual([[shown], shown]);
  });

  it('runs no getter', () => {
    const get = vi.fn(() => raise(new Error('not loaded')));
    const arg = Object.defineProperty({ id: 1 }, 'lines', { get, enumerable: true });
    expect(lineFor({ args: [arg] }).args).toEqual([{ id: 1, lines: '[Getter]' }]);
    expect(get).not.toHaveBeenCalled();
  });

  it('stops at eight levels', () => {
    expect(lineFor({ args: [nest(7)] }).text).toContain('core');
    expect(lineFor({ args: [nest(8)] }).text).toContain('[[[[[[[["[Truncated]"]]]]]]]]');
  });

  const wide = (value) => Object.fromEntries(Array.from({ length: 60 }, (_, key) => [key, value]));
  const endless = () => ({ toJSON: () => wide({ toJSON: () => [endless()] }) });
  it.each([
    ['long strings', wide(wide('x'.repeat(2000)))],
    ['small values', wide(wide(wide(wide(wide(1)))))],
    ['empty arrays', wide(wide(wide([])))],
    ['long keys', wide(wide({ ['k'.repeat(100_000)]: 1 }))],
    ['secrets', wide(wide(wide({ pin: 1, note: 'pin=1&'.repeat(500) })))],
    ['errors', wide(wide(new Error('x'.repeat(2000))))],
    ['a toJSON without end', endless()],
  ])('is bounded for a mass of %s', (_, arg) => {
    expect(lineFor({ args: [arg] }).text.length).toBeLessThan(12_000);
  });

  it('is valid JSON for any value, which is left as it was', () => {
    const anything = fc.anything({
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      stringUnit: 'binary',
    });
    const property = fc.property(anything, (value) => {
      const before = fc.stringify(value);
      const { service, lines, texts } = setUp({ args: true, result: true }, (arg) => arg);
      expect(service.run(value)).toBe(value);
      expect(lines).toHaveLength(1);
      expect(texts[0]).not.toContain('[Unreadable]');
      expect(fc.stringify(value)).toBe(before);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});
