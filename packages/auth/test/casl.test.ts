import { Ability, createMongoAbility, subject } from '@casl/ability';
import { authorize, authorizeResult, ForbiddenError, runAs } from '@heddle/auth';
import { caslPolicies } from '@heddle/auth/casl';
import { weave } from '@heddle/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const grant = (conditions?, more?) => ({ action: 'update', subject: 'Order', conditions, ...more });
const forbid = (conditions?, more?) => grant(conditions, { inverted: true, ...more });
const own = grant({ ownerId: 'ann' });

function decide(rules, record, fields?) {
  const can = caslPolicies(() => createMongoAbility(rules));
  return can('update', 'Order', { record: () => record, fields })({ id: 'ann' });
}

it.each([
  ['no rules', [], {}, false],
  ['a plain rule and no record', [grant()], undefined, true],
  ['empty conditions and no record', [grant({})], undefined, true],
  ['manage all', [{ action: 'manage', subject: 'all' }], undefined, true],
  ['her own record, frozen', [own], Object.freeze({ ownerId: 'ann' }), true],
  ["another's record", [own], { ownerId: 'bob' }, false],
  ['conditions and no record', [own], undefined, false],
  ['conditions and null', [own], null, false],
  ["conditions and the type's name", [own], 'Order', false],
  ['conditions and a list', [own], [{ ownerId: 'ann' }, { ownerId: 'bob' }], false],
  ['a record with no owner', [own], {}, false],
  [
    'an undefined owner on both sides',
    [grant({ ownerId: undefined })],
    { ownerId: undefined },
    false,
  ],
  [
    'an undefined owner under $ne',
    [grant({ ownerId: { $ne: undefined } })],
    { ownerId: 'b' },
    false,
  ],
  ['an undefined owner under $in', [grant({ ownerId: { $in: [undefined] } })], {}, false],
  ['a plain rule behind one that cannot be checked', [grant(), own], undefined, true],
  ['a prohibition that may apply', [grant(), forbid({ paid: true })], undefined, false],
  ['a prohibition that does not apply', [grant(), forbid({ paid: true })], { paid: false }, true],
  [
    'a prohibition with an undefined value',
    [grant(), forbid({ team: undefined })],
    { team: 1 },
    false,
  ],
  [
    'a record that claims another type',
    [{ action: 'update', subject: 'Note' }],
    subject('Note', {}),
    false,
  ],
])('decides on %s', (_, rules, record, expected) => {
  expect(decide(rules, record)).toBe(expected);
});

it.each([
  [[grant(undefined, { fields: ['note'] })], ['note'], true],
  [[grant(undefined, { fields: ['note'] })], ['note', 'price'], false],
  [[grant(undefined, { fields: ['note'] })], undefined, false],
  [[grant(), forbid(undefined, { fields: ['price'] })], ['note'], true],
  [[grant(), forbid(undefined, { fields: ['price'] })], undefined, false],
])('with rules %j, touching %j is %s', (rules, fields, expected) => {
  expect(decide(rules, {}, fields)).toBe(expected);
});

it('agrees with CASL on a record and a field, and is never more lenient without them', () => {
  const values = { a: fc.nat(2), b: fc.nat(2) };
  const field = fc.constantFrom('a', 'b');
  const rule = fc.record({
    action: fc.constantFrom('update', 'read', 'manage'),
    subject: fc.constantFrom('Order', 'Note', 'all'),
    inverted: fc.boolean(),
    conditions: fc.option(fc.record(values, { requiredKeys: [] }), { nil: undefined }),
    fields: fc.option(fc.tuple(field), { nil: undefined, freq: 2 }),
  });
  const property = fc.property(fc.array(rule), fc.record(values), field, (rules, record, name) => {
    const expected = createMongoAbility(rules).can('update', subject('Order', { ...record }), name);
    expect(decide(rules, record, [name])).toBe(expected);
    if (!expected) expect(decide(rules, undefined)).toBe(false);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it('guards arguments and results, with an ability and a record that are loaded', async () => {
  class Order {}
  const can = caslPolicies(async ({ id }) =>
    createMongoAbility([grant({ ownerId: id }, { subject: Order })]),
  );
  const load = async (ownerId) => ({ ownerId });
  for (const aspect of [
    authorize(can('update', Order, { record: ({ args }) => load(args[0]) })),
    authorizeResult(can('update', Order, { record: (order) => order })),
  ]) {
    const asAnn = (ownerId) => runAs({ id: 'ann' }, () => weave(load, aspect)(ownerId));
    await expect(asAnn('ann')).resolves.toEqual({ ownerId: 'ann' });
    await expect(asAnn('bob')).rejects.toThrow(ForbiddenError);
    await expect(asAnn('bob')).rejects.toMatchObject({ rule: 'can("update", "Order")' });
  }
});

it.each([
  ['a grant that gives true', [grant(() => true)], true],
  ['a grant that promises false', [grant(async () => false)], false],
  ['a grant that rejects', [grant(() => Promise.reject(new Error('down')))], false],
  ['a grant that gives a string', [grant(() => 'no')], false],
  ['a prohibition that promises true', [grant(), forbid(async () => true)], false],
  ['a prohibition that gives false', [grant(), forbid(() => false)], true],
])('takes only true from conditions that are functions: %s', (_, rules, expected) => {
  const can = caslPolicies(() => new Ability(rules, { conditionsMatcher: (match) => match }));
  expect(can('update', 'Order', { record: () => ({}) })({ id: 'ann' })).toBe(expected);
});

const can = caslPolicies(() => undefined);
it.each([
  [() => caslPolicies(createMongoAbility()), 'expected a function from a principal'],
  [() => can(undefined, 'Order'), 'expected an action'],
  [() => can('read'), 'the name of a subject type'],
  [() => can('read', 'Order', { fields: [] }), '"fields" must be'],
  [() => can('read', 'Order')({ id: 'ann' }), 'expected a CASL ability, but got undefined'],
])('refuses %s', (make, message) => {
  expect(make).toThrow(message);
});
