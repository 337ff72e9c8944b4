import {
  and,
  annotatedWith,
  checkOptions,
  configure,
  createAnnotation,
  createProxy,
  defineAspect,
  explain,
  getInvocationHandler,
  HeddleError,
  unweave,
  weave,
  weaveInPlace,
  within,
} from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from './support/aspects.js';

const before = () => {};
const handler = { invoke() {} };
const create = () => ({ run() {} });

describe.each([
  ['defineAspect', defineAspect],
  ['weave', (aspect) => weave(create(), [aspect])],
  ['weaveInPlace', (aspect) => weaveInPlace(create(), [aspect])],
  ['createProxy', (aspect) => createProxy(handler, { aspects: [aspect] })],
])('%s refuses', (_title, use) => {
  class Misspelt {
    name = 'a';
    before() {}
    afterThrowng() {}
  }

  it.each([
    [undefined, /Expected an aspect, but got undefined/],
    [function retry() {}, /got the function retry. Call a factory/],
    [{ before }, /An aspect: "name" must be a string that is not empty, but got undefined/],
    [{ name: 'a' }, /Aspect "a": it has no advice/],
    [{ name: 'a', befor: before }, /unknown key "befor". Did you mean "before"/],
    [{ name: 'a', before, onError: before }, /unknown key "onError". The keys are: name,/],
    [{ name: 'a', before, pointCut: 'run' }, /Did you mean "pointcut"/],
    [Object.assign(new Misspelt(), { afterReturn: before }), /Did you mean "afterReturning"/],
    [new Misspelt(), /Did you mean "afterThrowing"/],
    [{ name: 'a', before: 1 }, /"before" must be a function, but got 1/],
    [{ name: 'a', before, order: Number.NaN }, /"order" must be a number, but got NaN/],
    [{ name: 'a', before, needsAsync: 'yes' }, /"needsAsync" must be true or false, but got "yes"/],
  ])('the aspect %o', (aspect, message) => {
    expectRefusal(() => use(aspect), 'HEDDLE_INVALID_ASPECT', message);
  });

  it.each([
    ['', /Aspect "a": Expected a glob/],
    ['a.b.c', /but got "a\.b\.c"/],
    [null, /Expected a pointcut, but got null/],
    [[], /at least one/],
    [Misspelt, /Write within\(Misspelt\)/],
    [createAnnotation('Audited'), /Write annotatedWith\(Audited\)/],
    [async () => false, /cannot be async/],
  ])('the pointcut %o', (pointcut, message) => {
    expectRefusal(() => use({ name: 'a', before, pointcut }), 'HEDDLE_INVALID_POINTCUT', message);
  });
});

it('lets an aspect that uses this keep state', () => {
  const aspect = {
    name: 'a',
    orders: 0,
    before() {
      this.orders++;
    },
  };
  weave(create(), aspect).run();
  expect(aspect.orders).toBe(1);
});

const perMethod = (advice) => () => weave(create(), { name: 'a', perMethod: () => advice });
const cyclic = [];
cyclic.push(cyclic);

it.each([
  [() => weave(null, []), 'INVALID_TARGET', /expected an object or a lone function, but got null/],
  [() => weave(class Shop {}, []), 'INVALID_TARGET', /the class Shop.*weaveInPlace/],
  [() => weaveInPlace('text', []), 'INVALID_TARGET', /but got "text"/],
  [() => weaveInPlace(() => {}, []), 'INVALID_TARGET', /cannot be changed in place. Use weave/],
  [() => weaveInPlace(weave({}, []), []), 'INVALID_TARGET', /Use weave/],
  [() => weaveInPlace(createProxy(handler), []), 'INVALID_TARGET', /Use weave/],
  [
    () =>
      weave(
        Object.assign(() => {}, create()),
        { name: 'a', before, pointcut: 'r*' },
      ),
    'INVALID_TARGET',
    /method run of a function.*weaveInPlace/,
  ],
  [() => explain(1), 'INVALID_TARGET', /explain\(\)/],
  [() => unweave(undefined), 'INVALID_TARGET', /unweave\(\)/],
  [() => getInvocationHandler({}), 'INVALID_TARGET', /weave\(\) or createProxy\(\)/],
  [() => weave({}), 'INVALID_ASPECT', /got undefined/],
  [() => weave({}, cyclic), 'INVALID_ASPECT', /nested more than 32 deep/],
  [perMethod({ arround: before }), 'INVALID_ASPECT', /for Object\.run.*Did you mean "around"/],
  [perMethod(Promise.resolve({})), 'INVALID_ASPECT', /but got a promise/],
  [perMethod(before), 'INVALID_ASPECT', /expected an object of advice or undefined/],
  [
    () => weave(before, { name: 'a', before, pointcut: 'x' }),
    'METHOD_NOT_FOUND',
    /function before/,
  ],
  [() => weave({}, [], { selfcalls: true }), 'INVALID_OPTION', /Did you mean "selfCalls"/],
  [() => weave({}, [], { selfCalls: 1 }), 'INVALID_OPTION', /must be true or false, but got 1/],
  [() => weave({}, [], null), 'INVALID_OPTION', /expected an options object, but got null/],
  [() => weave(before, [], { introduce: {} }), 'INVALID_OPTION', /lone function/],
  [() => configure({ codgen: false }), 'INVALID_OPTION', /Did you mean "codegen"/],
  [() => createProxy(handler, { methods: 'run' }), 'INVALID_OPTION', /an array of names/],
  [() => createProxy(handler, { extends: {} }), 'INVALID_OPTION', /must be a class/],
  [() => checkOptions('cache()', class {}.prototype, {}), 'INVALID_OPTION', /parentheses/],
  [() => createProxy(before), 'INVALID_ARGUMENT', /a handler with a method invoke/],
  [() => createAnnotation(), 'INVALID_ARGUMENT', /expected a name/],
  [() => and(), 'INVALID_POINTCUT', /at least one/],
  [() => within(undefined), 'INVALID_POINTCUT', /within\(\): expected a class/],
  [() => annotatedWith('Audited'), 'INVALID_POINTCUT', /createAnnotation/],
  [() => defineAspect({ name: 'a', before })(), 'INVALID_PLACEMENT', /no parentheses/],
])('refuses %s', (action, code, message) => {
  expectRefusal(action, `HEDDLE_${code}`, message);
});

it('keeps instanceof exact for subclasses of HeddleError', () => {
  class Narrow extends HeddleError {}
  expect(new Narrow('A', 'a')).toBeInstanceOf(HeddleError);
  expect(new HeddleError('A', 'a')).not.toBeInstanceOf(Narrow);
  expect(new Error('a')).not.toBeInstanceOf(HeddleError);
});
