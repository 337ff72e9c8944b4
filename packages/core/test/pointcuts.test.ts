import {
  and,
  asyncMethods,
  explain,
  getters,
  not,
  or,
  setters,
  weave,
  weaveInPlace,
  within,
} from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, passThrough } from './support/aspects.js';

class Repository {
  findAll() {}
}
class OrderService extends Repository {
  findOne() {}
  async save() {}
  save$() {}
  get total() {
    return 0;
  }
  set total(_value) {}
  get secret() {
    return 0;
  }
  *[Symbol.iterator]() {}
}
class Unrelated {}

const ALL = 'findOne save save$ findAll';

describe.each([
  ['weave', weave],
  ['weaveInPlace', weaveInPlace],
])('pointcuts under %s', (_title, install) => {
  const advised = (pointcut) =>
    explain(install(new OrderService(), passThrough('a', { pointcut })))
      .map(({ method }) => method)
      .sort();

  it.each([
    ['the default', undefined, ALL],
    ['a name', 'save', 'save'],
    ['a name with a RegExp character', 'save$', 'save$'],
    ['a glob', 'find*', 'findOne findAll'],
    ['a glob that matches nothing', 'delete*', ''],
    ['a class glob', '*Service.save*', 'save save$'],
    ["a parent's name", 'Repository.findOne', 'findOne'],
    ['a missing name on another class', 'Unrelated.missing', ''],
    ['a global RegExp', /^find/g, 'findOne findAll'],
    ['a predicate', (method) => method.owner === Repository.prototype, 'findAll'],
    ['a predicate on a symbol', (method) => method.key === Symbol.iterator, '[Symbol.iterator]'],
    ['an array', ['save', /All/], 'save findAll'],
    ['within its parent', within(Repository), ALL],
    ['within another class', and(within(Unrelated), 'missing'), ''],
    ['asyncMethods', asyncMethods, 'save'],
    ['and', and('find*', not('*One')), 'findAll'],
    ['not', not('find*'), 'save save$'],
    ['getters', getters(), 'get_total get_secret'],
    ['getters but one', and(getters(), not('secret')), 'get_total'],
    ['or', or(setters('total'), 'save'), 'set_total save'],
  ])('selects by %s', (_kind, pointcut, expected) => {
    const names = expected.split(' ').filter(Boolean);
    expect(advised(pointcut)).toEqual(names.map((name) => name.replace('_', ' ')).sort());
  });

  it.each([
    ['findOen', /"a" names "findOen", but OrderService has no such method. Did you mean "findOne"/],
    [['save', 'remove'], /names "remove"/],
    [not('remove'), /names "remove"/],
    ['*Service.remove', /names "remove"/],
    ['toString', /names "toString"/],
    ['secret', /has a getter of that name: write getters\("secret"\)/],
    [setters('secret'), /no such setter/],
  ])('refuses %j, which names what the target lacks', (pointcut, message) => {
    expectRefusal(() => advised(pointcut), 'HEDDLE_METHOD_NOT_FOUND', message);
  });

  it('matches once, never for a call', () => {
    const pointcut = vi.fn(({ name }) => name === 'findOne');
    const service = install(new OrderService(), passThrough('a', { pointcut }));
    service.findOne();
    service.findOne();
    expect(pointcut.mock.calls.filter(([{ name }]) => name === 'findOne')).toHaveLength(1);
  });

  it('tells apart classes of one name', () => {
    const [A, B] = [1, 2].map(
      () =>
        class t {
          run() {}
        },
    );
    const aspect = passThrough('a', { pointcut: within(A) });
    expect([A, B].map((Type) => explain(install(new Type(), aspect)).length)).toEqual([1, 0]);
  });
});

it('asks each instance for a name that its class lacks', () => {
  const aspect = passThrough('a', { pointcut: 'own' });
  expect(explain(weave(Object.assign(new Unrelated(), { own() {} }), aspect))).toHaveLength(1);
  expectRefusal(() => weave(new Unrelated(), aspect), 'HEDDLE_METHOD_NOT_FOUND', /"own"/);
});
