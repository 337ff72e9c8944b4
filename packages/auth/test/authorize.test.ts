import { inspect } from 'node:util';
import {
  allOf,
  anyOf,
  authenticated,
  authorize,
  ForbiddenError,
  hasRole,
  runAs,
  UnauthenticatedError,
} from '@heddle/auth';
import { explain, targetOf, weave, weaveInPlace } from '@heddle/core';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const ann = { id: 'ann', roles: ['clerk'] };
const asAnn = (work) => runAs(ann, work);
const [yes, no] = [() => true, () => false];

function guarded(policy, options?) {
  const body = vi.fn(() => 'done');
  class Orders {
    async place(...args) {
      return body(...args);
    }
    count(...args) {
      return body(...args);
    }
  }
  return { body, orders: weave(new Orders(), authorize(policy, options)) };
}

describe('authorize', () => {
  it('gives the policy the principal and the call, and keeps a sync method sync', () => {
    const policy = vi.fn(yes);
    const { orders } = guarded(policy);
    expect(asAnn(() => orders.count(7))).toBe('done');
    expect(policy.mock.calls).toMatchObject([[ann, { args: [7], method: { name: 'count' } }]]);
  });

  it('waits for an async policy', async () => {
    await expect(asAnn(() => guarded(async () => true).orders.place())).resolves.toBe('done');
  });

  it('answers 401 without asking the policy when there is no principal', async () => {
    const policy = vi.fn(yes);
    const { orders, body } = guarded(policy);
    const error = await orders.place().catch((it) => it);
    expect(error).toBeInstanceOf(UnauthenticatedError);
    expect(error).not.toBeInstanceOf(ForbiddenError);
    expect(error).toMatchObject({ status: 401, code: 'HEDDLE_UNAUTHENTICATED' });
    expect(error.reason).toContain('Orders.place: there is no principal');
    expect([policy.mock.calls, body.mock.calls]).toEqual([[], []]);
  });

  describe.each([
    ['alone', (policy) => policy],
    ['in allOf', (policy) => allOf(yes, policy, yes)],
    ['in anyOf', (policy) => anyOf(no, policy, no)],
    ['nested', (policy) => allOf(async () => true, anyOf(allOf(policy)))],
  ])('a policy, %s', (_, place) => {
    it.each([
      ['false', no],
      ['undefined', () => undefined],
      ['null', () => null],
      ['1', () => 1],
      ['"true"', () => 'true'],
      ['an object', () => ({ allowed: true })],
      ['another policy', () => yes],
      ['a promise of false', async () => false],
      ['a promise of an object', async () => ({})],
      // biome-ignore lint/suspicious/noThenProperty: a lazy thenable is the case under test
      ['a thenable of false', () => ({ then: (resolve) => resolve(false) })],
    ])('denies by returning %s', async (_, policy) => {
      const { orders, body } = guarded(place(policy));
      const error = await asAnn(() => orders.place()).catch((it) => it);
      expect(error).toBeInstanceOf(ForbiddenError);
      expect(error).toMatchObject({ name: 'ForbiddenError', status: 403 });
      expect(body).not.toHaveBeenCalled();
    });

    const outage = new Error('no database');
    it.each([
      [
        'throws',
        () => {
          throw outage;
        },
      ],
      ['rejects', () => Promise.reject(outage)],
    ])('stops the call with its own error if it %s', async (_, policy) => {
      const { orders, body } = guarded(place(policy));
      await expect(asAnn(() => orders.place())).rejects.toBe(outage);
      expect(body).not.toHaveBeenCalled();
    });

    it.each([
      ['true', async () => true],
      ['an error', () => Promise.reject(outage)],
    ])('cannot guard a sync method with a promise of %s', (_, policy) => {
      const { orders, body } = guarded(place(policy));
      expect(() => asAnn(() => orders.count())).toThrow(
        expect.objectContaining({ code: 'HEDDLE_ASYNC_POLICY' }),
      );
      expect(body).not.toHaveBeenCalled();
    });
  });

  it('says why an async generator cannot have an async policy', () => {
    const feed = weave(
      async function* () {},
      authorize(async () => true),
    );
    expect(() => asAnn(feed)).toThrow('a generator cannot wait');
  });

  it('checks a generator when it is called, before any value is made', () => {
    const feed = weave(
      {
        async *read() {
          yield 1;
        },
      },
      authorize(no),
    );
    expect(() => asAnn(() => feed.read())).toThrow(ForbiddenError);
  });
});

describe('where a rule reaches', () => {
  it('covers the methods that a decorated class inherits', () => {
    class Store {
      wipe() {}
    }
    @authorize(hasRole('admin'))
    class Orders extends Store {}
    expect(() => asAnn(() => new Orders().wipe())).toThrow(ForbiddenError);
  });

  it("adds a method's rule to that of its class", () => {
    @authorize(hasRole('admin'))
    class Orders {
      @authorize(authenticated) list() {}
    }
    expect(explain(Orders)).toEqual([{ method: 'list', aspects: ['authorize', 'authorize'] }]);
    expect(() => asAnn(() => new Orders().list())).toThrow(ForbiddenError);
  });

  const create = () =>
    new (class Orders {
      tidy() {
        return this.wipe();
      }
      wipe() {
        return 'wiped';
      }
    })();
  const onWipe = authorize(hasRole('admin'), { pointcut: 'wipe' });
  class Decorated {
    tidy() {
      return this.wipe();
    }
    @authorize(hasRole('admin')) wipe() {}
  }

  it.each([
    ['decorators', () => new Decorated()],
    ['weaveInPlace', () => weaveInPlace(create(), onWipe)],
    ['weave', () => weave(create(), onWipe)],
    ['selfCalls', () => weave(create(), onWipe, { selfCalls: true })],
  ])('denies an open method that calls a guarded one, with %s', (_, make) => {
    expect(() => asAnn(() => make().tidy())).toThrow(ForbiddenError);
  });

  it('leaves self-calls and the bare target unchecked, where that is asked for', () => {
    const woven = weave(create(), onWipe, { selfCalls: false });
    expect(() => woven.wipe()).toThrow(UnauthenticatedError);
    expect([woven.tidy(), targetOf(woven).wipe()]).toEqual(['wiped', 'wiped']);
  });
});

describe('a denial', () => {
  it('names the method and the policy in its fields', async () => {
    const ownsOrder = () => false;
    const { orders } = guarded(anyOf(hasRole('admin'), ownsOrder));
    await expect(asAnn(() => orders.place())).rejects.toMatchObject({
      message: 'Access is denied.',
      method: 'Orders.place',
      rule: 'anyOf(hasRole("admin"), ownsOrder)',
      reason: 'authorize() on Orders.place: denied by anyOf(hasRole("admin"), ownsOrder).',
    });
  });

  it('holds nothing of the arguments, the principal or what the policy returned', async () => {
    const { orders } = guarded((_, { args }) => args[0].card);
    const principal = { id: 'hidden-id', token: 'hidden-token' };
    const error = await runAs(principal, () => orders.place({ card: 'hidden-card' })).catch(
      (it) => it,
    );
    expect(error.reason).toContain('It returned a string, and only true allows.');
    expect(inspect(error, { showHidden: true, depth: null })).not.toContain('hidden-');
  });

  it('is told to onDenied, once', async () => {
    const onDenied = vi.fn();
    const { orders } = guarded(async (_, { args }) => args[0], { onDenied });
    await asAnn(() => orders.place(true));
    const errors = [
      await orders.place(true).catch((it) => it),
      await asAnn(() => orders.place(false)).catch((it) => it),
    ];
    expect(onDenied.mock.calls).toMatchObject([
      [errors[0], { args: [true] }, undefined],
      [errors[1], { args: [false] }, ann],
    ]);
  });

  const cause = new Error('disk full');
  it.each([
    [
      'throws',
      () => {
        throw cause;
      },
    ],
    ['rejects', () => Promise.reject(cause)],
  ])('stands if onDenied %s, which becomes a warning', async (_, onDenied) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await expect(asAnn(() => guarded(no, { onDenied }).orders.place())).rejects.toThrow(
      ForbiddenError,
    );
    await expect
      .poll(() => warn.mock.calls)
      .toMatchObject([[{ code: 'HEDDLE_DENIAL_HOOK_FAILED', cause }]]);
  });
});

it.each([
  [() => authorize(), 'expected a policy, such as hasRole("clerk"), but got undefined'],
  [() => authorize('admin'), 'but got a string'],
  [() => authorize(authorize(yes)), 'expected a policy, but got an aspect'],
  [() => authorize(yes, hasRole('admin')), 'expected an options object'],
  [() => authorize(yes, { overrides: true }), 'unknown option "overrides"'],
  [() => authorize(yes, { onDenied: 'log' }), '"onDenied" must be a function'],
  [
    () =>
      class {
        @authorize wipe() {}
      },
    'authorize(): unknown option',
  ],
])('refuses %s at once', (make, message) => {
  expect(make).toThrow(message);
});
