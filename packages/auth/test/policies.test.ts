import auth, { allOf, anyOf, hasPermission, hasRole, runAs } from '@heddle/auth';
import { weave } from '@heddle/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

describe('roles and permissions', () => {
  const hierarchy = { admin: ['manager'], manager: ['clerk'], left: ['right'], right: ['left'] };

  it.each([
    [['clerk'], 'clerk', true],
    [['admin'], 'clerk', true],
    [['clerk'], 'admin', false],
    [['left'], 'right', true],
    [['left'], 'clerk', false],
    [['Clerk', 'clerks'], 'clerk', false],
    [['constructor', '__proto__'], 'clerk', false],
    [[], 'clerk', false],
    [undefined, 'clerk', false],
  ])('with roles %j, having %s is %s', (roles, role, expected) => {
    expect(hasRole(role, { hierarchy })({ id: 'ann', roles })).toBe(expected);
  });

  it.each([
    [['orders:read'], true],
    [['orders:*', '*', 'orders:readall'], false],
    ['no-orders:read', false],
    [undefined, false],
  ])('with permissions %j, having orders:read is %s', (permissions, expected) => {
    expect(hasPermission('orders:read')({ id: 'ann', permissions })).toBe(expected);
  });

  it.each([
    [() => hasRole(''), 'expected a role as a string, but got an empty string'],
    [() => hasRole(['a', 'b']), 'but got an array'],
    [() => hasRole('a', 'b'), 'expected an options object'],
    [() => hasRole('a', { hierarchy: { b: 'a' } }), '"hierarchy" must be'],
    [() => hasRole('a', { hierarchy: new Map() }), '"hierarchy" must be'],
    [() => hasPermission(undefined), 'expected a permission'],
    [() => hasPermission('a', 'b'), 'takes one permission'],
    [() => allOf(), 'at least one policy'],
    [() => anyOf(), 'at least one policy'],
    [() => allOf(hasRole('a'), undefined), 'expected a policy'],
  ])('refuses %s', (make, message) => {
    expect(make).toThrow(message);
  });
});

describe('combinators', () => {
  it('ask no further once the answer is known', async () => {
    const unasked = vi.fn();
    expect(await allOf(async () => false, unasked)({ id: 'ann' })).toBe(false);
    expect(anyOf(() => true, unasked)({ id: 'ann' })).toBe(true);
    expect(unasked).not.toHaveBeenCalled();
  });

  it('agree with boolean logic on any tree, in which only true is true', async () => {
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof({ maxDepth: 4 }, tie('leaf'), tie('branch')),
      leaf: fc
        .tuple(fc.constantFrom(true, true, false, 1, 'yes', undefined, {}), fc.boolean())
        .map(([answer, late]) => ({
          policy: late ? async () => answer : () => answer,
          allows: answer === true,
        })),
      branch: fc
        .tuple(fc.boolean(), fc.array(tie('tree'), { minLength: 1, maxLength: 3 }))
        .map(([all, parts]) => ({
          policy: (all ? allOf : anyOf)(...parts.map(({ policy }) => policy)),
          allows: parts[all ? 'every' : 'some'](({ allows }) => allows),
        })),
    }));
    const property = fc.asyncProperty(tree, async ({ policy, allows }) => {
      expect((await policy({ id: 'ann' })) === true).toBe(allows);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe('the plugin', () => {
  const ann = { id: 'ann', roles: ['clerk'], permissions: ['read', 'write'] };
  const statusUnder = (aspect) =>
    runAs(ann, weave({ read: async () => 200, write() {} }, aspect).read).catch(
      ({ status }) => status,
    );

  it.each([
    [{ authenticated: true }, 200],
    [{ roles: ['admin', 'clerk'] }, 200],
    [{ roles: ['admin'] }, 403],
    [{ roles: ['viewer'], hierarchy: { clerk: ['viewer'] } }, 200],
    [{ permissions: ['read', 'write'] }, 200],
    [{ permissions: ['read', 'wipe'] }, 403],
    [{ roles: ['clerk'], permissions: ['wipe'] }, 403],
    [{ authenticated: true, policy: () => false }, 403],
    [{ roles: ['admin'], pointcut: 'write*' }, 200],
  ])('answers the rule %j with %d', async (rule, status) => {
    expect(await statusUnder(auth.aspects.authorize(rule))).toBe(status);
  });

  it('guards results', async () => {
    const policy = (_, result) => result !== 200;
    expect(await statusUnder(auth.aspects.authorizeResult({ policy }))).toBe(403);
    expect(() => auth.aspects.authorizeResult({})).toThrow('"policy" must be a function');
  });

  it.each([
    undefined,
    {},
    { roles: [] },
    { permissions: [] },
    { roles: undefined },
    { role: 'admin' },
    { authenticated: false },
    { hierarchy: { admin: ['clerk'] } },
    { pointcut: '*' },
  ])('refuses the rule %j, which demands nothing', (rule) => {
    expect(() => auth.aspects.authorize(rule)).toThrow(
      expect.objectContaining({ code: 'HEDDLE_INVALID_OPTION' }),
    );
  });
});
