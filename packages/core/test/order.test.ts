import { createWeaver, defineAspect, explain, weave, weaveInPlace } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, passThrough } from './support/aspects.js';

const TRAITS = {
  identify: { identifies: true },
  rule: { guard: true },
  cache: { answers: true },
  again: { transaction: 'outside' },
  tx: { transaction: 'opens' },
  read: { transaction: 'opens-read-only' },
  check: { transaction: 'inside' },
  log: { transaction: 'anywhere' },
  audit: {},
};

const listOf = (names) => names.map((name) => passThrough(name, TRAITS[name]));
const create = () => ({ async save() {} });
const orderOf = (woven) => explain(woven)[0].aspects;
const stack = (outer, inner) => weave(weaveInPlace(create(), listOf(inner)), listOf(outer));

describe.each([
  ['identify', 'rule', /take every caller for nobody/],
  ['identify', 'cache', /take every caller for nobody/],
  ['rule', 'cache', /could get data/],
  ['again', 'tx', /writes of a failed attempt are committed/],
  ['again', 'read', /inside the transaction/],
  ['tx', 'check', /a denied call's writes would stay/],
])('%s belongs outside %s', (outer, inner, harm) => {
  it('so one list with the two reversed is refused, with the harm and a safe order', () => {
    const install = () => weave(create(), listOf(['log', inner, outer]));
    expectRefusal(install, 'HEDDLE_UNSAFE_ORDER', harm);
    expectRefusal(install, 'HEDDLE_UNSAFE_ORDER', `Write: log, ${outer}, ${inner}.`);
  });

  it('so it moves there from another place', () => {
    class Orders {
      @(listOf([outer])[0]) async save() {}
    }
    expect(orderOf(createWeaver(listOf([inner])).subclass(Orders))).toEqual([outer, inner]);
    expect(orderOf(stack([inner], [outer]))).toEqual([outer, inner]);
  });
});

describe('between places', () => {
  it('the outer place is first wherever the rules allow', () => {
    expect(orderOf(stack(['audit', 'tx'], ['log', 'again', 'check']))).toEqual([
      'audit',
      'log',
      'again',
      'tx',
      'check',
    ]);
  });

  it('an aspect of unknown kind is not carried out of its transaction', () => {
    expectRefusal(
      () => orderOf(stack(['tx'], ['audit', 'again'])),
      'HEDDLE_UNSAFE_ORDER',
      /take "audit" out of the transaction/,
    );
  });

  it('lists that no merge can keep are refused', () => {
    expectRefusal(
      () => orderOf(stack(['tx', 'rule'], ['cache', 'again'])),
      'HEDDLE_UNSAFE_ORDER',
      /cannot be merged/,
    );
  });
});

it('lets a check of the result stand outside a read-only transaction', () => {
  expect(orderOf(weave(create(), listOf(['check', 'read'])))).toEqual(['check', 'read']);
});

it('lets an explicit order overrule a rule, but for that of guards', () => {
  const first = (name) => passThrough(name, { ...TRAITS[name], order: -1 });
  expect(orderOf(weave(create(), [...listOf(['again']), first('tx')]))).toEqual(['tx', 'again']);
  expectRefusal(
    () => weave(create(), [...listOf(['rule']), first('cache')]),
    'HEDDLE_UNSAFE_ORDER',
    /could get data/,
  );
});

it('keeps every trait in a copy of an aspect', () => {
  for (const traits of [...Object.values(TRAITS), { answers: false }]) {
    const copy = defineAspect({ ...passThrough('original', traits), pointcut: 'save' });
    expect({ ...copy }).toMatchObject(traits);
  }
});
