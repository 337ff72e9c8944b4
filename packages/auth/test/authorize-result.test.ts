import { inspect } from 'node:util';
import {
  anyOf,
  authorizeResult,
  ForbiddenError,
  hasRole,
  runAs,
  UnauthenticatedError,
} from '@heddle/auth';
import { weave } from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';

const order = { ownerId: 'ann', card: 'hidden-card' };
const owns = (principal, result) => result.ownerId === principal.id;
const as = (id, work, roles = []) => runAs({ id, roles }, async () => work());

describe.each([
  ['a sync method', () => order, owns],
  ['an async method', async () => order, owns],
  ['an async method and policy', async () => order, async (...args) => owns(...args)],
  [
    'a method that merely returns a promise',
    () => Promise.resolve(order),
    async (...args) => owns(...args),
  ],
  // biome-ignore lint/suspicious/noThenProperty: stands for a query builder
  ['a lazy thenable', () => ({ then: (resolve) => resolve(order) }), owns],
])('authorizeResult on %s', (_, find, policy) => {
  const orders = weave({ find }, authorizeResult(anyOf(hasRole('admin'), policy)));

  it('hands over a result that the policy allows', async () => {
    await expect(as('ann', () => orders.find())).resolves.toBe(order);
    await expect(as('bob', () => orders.find(), ['admin'])).resolves.toBe(order);
  });

  it('withholds any other, and keeps it out of the error', async () => {
    const error = await as('bob', () => orders.find()).catch((it) => it);
    expect(error).toBeInstanceOf(ForbiddenError);
    expect(inspect(error, { showHidden: true, depth: null })).not.toContain('hidden-');
  });
});

describe('authorizeResult', () => {
  it('keeps a sync method sync, and shows the policy the call', () => {
    const double = weave(
      (n) => n * 2,
      authorizeResult((_, result, { args }) => result > args[0]),
    );
    expect(runAs({ id: 'ann' }, () => double(2))).toBe(4);
    expect(() => runAs({ id: 'ann' }, () => double(0))).toThrow(ForbiddenError);
  });

  it('does not run the body when there is no principal', () => {
    const [body, onDenied] = [vi.fn(), vi.fn()];
    const orders = weave({ find: () => body() }, authorizeResult(owns, { onDenied }));
    expect(() => orders.find()).toThrow(UnauthenticatedError);
    expect(body).not.toHaveBeenCalled();
    expect(onDenied).toHaveBeenCalledOnce();
  });

  it("passes the body's error on", async () => {
    const error = new Error('gone');
    const find = weave(() => Promise.reject(error), authorizeResult(owns));
    await expect(as('ann', find)).rejects.toBe(error);
  });

  it.each([
    ['a sync result from an async policy', () => order, async () => true, 'HEDDLE_ASYNC_POLICY'],
    [
      'a generator',
      function* () {
        yield order;
      },
      () => true,
      'HEDDLE_UNCHECKABLE_RESULT',
    ],
    [
      'an async generator',
      async function* () {
        yield order;
      },
      () => true,
      'HEDDLE_UNCHECKABLE_RESULT',
    ],
    [
      'a result for which the policy gives an object',
      () => order,
      (_, it) => it,
      'HEDDLE_FORBIDDEN',
    ],
  ])('withholds %s', async (_, find, policy, code) => {
    const orders = weave({ find }, authorizeResult(policy));
    await expect(as('ann', () => orders.find())).rejects.toMatchObject({ code });
  });
});
