import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { anything, matching, mock, when } from '@heddle/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

function matches(expected, actual) {
  const subject = mock();
  when(subject)
    .take(...expected)
    .thenReturn(true);
  return subject.take(...actual) === true;
}

class Money {
  constructor(readonly cents) {}
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
function ring(id) {
  const node = { id };
  return Object.assign(node, { next: node });
}
const secret = new Secret(1);

describe('arguments', () => {
  it.each([
    ['NaN', NaN, NaN],
    ['0 and -0', 0, -0],
    ['nested data', { a: [1, { b: 2 }] }, { a: [1, { b: 2 }] }],
    ['data of another realm', { a: [new Date(1)] }, runInNewContext('({ a: [new Date(1)] })')],
    ['instances', new Money(1), new Money(1)],
    ['one opaque object', secret, secret],
    ['errors', new Error('a'), new Error('a')],
    ['sets in any order', new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
    ['a matcher in a set', new Set([anything(), 1]), new Set([1, 2])],
    ['a matcher in a map', new Map([['a', anything()]]), new Map([['a', 1]])],
    ['bytes', Buffer.from('a'), Buffer.from('a')],
    ['URLs', new URL('file:///a'), new URL('file:///a')],
    ['cycles', ring(1), ring(1)],
    ['anything and null', anything(), null],
    ['a matcher deep inside', { a: [matching((n) => n > 1)] }, { a: [2] }],
    ["the runner's matchers", expect.objectContaining({ a: expect.any(Number) }), { a: 1, b: 2 }],
  ])('match: %s', (_title, expected, actual) => {
    expect(matches([expected], [actual])).toBe(true);
  });

  it.each([
    ['a number and its text', 1, '1'],
    ['null and undefined', null, undefined],
    ['an extra property', { a: 1 }, { a: 1, b: 2 }],
    ['an array and an object', [], {}],
    ['an instance and its data', new Money(1), { cents: 1 }],
    ['private state', new Secret(1), new Secret(2)],
    ['two mocks', mock(), mock()],
    ['two mocks inside a map', new Map([[1, mock()]]), new Map([[1, mock()]])],
    ['two promises', Promise.resolve(1), Promise.resolve(2)],
    ['two functions', () => 1, () => 1],
    ['dates', new Date(1), new Date(2)],
    ['messages of errors', new Error('a'), new Error('b')],
    ['classes of errors', new Error('a'), new (class extends Error {})('a')],
    ['causes of errors', new Error('a', { cause: 1 }), new Error('a', { cause: 2 })],
    ['bytes', Buffer.from('a'), Buffer.from('b')],
    ['URLs', new URL('file:///a'), new URL('file:///b')],
    ['patterns', /a/, /a/i],
    ['cycles', ring(1), ring(2)],
    ['a predicate that refuses', matching((n) => n > 1), 1],
  ])('differ: %s', (_title, expected, actual) => {
    expect(matches([expected], [actual])).toBe(false);
  });

  it('count as undefined where they are left out, and are not ignored where they are extra', () => {
    expect([matches([1], [1, undefined]), matches([1, anything()], [1])]).toEqual([true, true]);
    expect([matches([1], [1, 2]), matches([1, 2], [1])]).toEqual([false, false]);
  });

  it('cannot be matched by an async predicate', () => {
    expect(() => matches([matching(async () => false)], [1])).toThrow('true or false');
  });

  it('that are data match exactly when Node finds them deeply equal', () => {
    const data = fc.anything({
      key: fc.constantFrom('a', 'b'),
      values: [fc.constantFrom(1, '1', null, undefined, Number.NaN)],
      maxDepth: 2,
      maxKeys: 2,
      withMap: true,
      withSet: true,
    });
    const property = fc.property(data, data, (a, b) => {
      expect(matches([a], [structuredClone(a)])).toBe(true);
      expect(matches([a], [b])).toBe(isDeepStrictEqual(a, b));
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});
