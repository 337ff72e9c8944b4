import { defineAspect, explain, weave } from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import {
  expectRefusal,
  marker,
  nextTurn,
  passThrough,
  thrownBy,
  witness,
} from './support/aspects.js';
import { installs } from './support/installs.js';

const boom = new Error('boom');

function createService(log = []) {
  return class Service {
    add(a, b) {
      log.push('body');
      return a + b;
    }
    list(_first, ...rest) {
      return [_first, ...rest];
    }
    count() {
      // biome-ignore lint/complexity/noArguments: the count itself is under test
      return arguments.length;
    }
    fail() {
      throw boom;
    }
    async load(id) {
      log.push('body');
      return id;
    }
  };
}

describe.each(installs)('advice through %s', (_title, install) => {
  const everyKind = (log, name) => ({
    name,
    around(_call, proceed) {
      log.push(`${name} enter`);
      try {
        return proceed();
      } finally {
        log.push(`${name} leave`);
      }
    },
    before: () => void log.push(`${name} before`),
    afterReturning: () => void log.push(`${name} returned`),
    afterThrowing: () => void log.push(`${name} threw`),
    after: () => void log.push(`${name} after`),
  });

  it('runs the five kinds in order, with the first aspect outermost', () => {
    const log = [];
    const service = install(createService(log), [everyKind(log, 'a'), everyKind(log, 'b')]);
    expect(service.add(1, 2)).toBe(3);
    expect(log.join(', ')).toBe(
      'a enter, a before, b enter, b before, body, ' +
        'b returned, b after, b leave, a returned, a after, a leave',
    );
  });

  it('lets the same error through, past afterThrowing and after', () => {
    const log = [];
    const service = install(createService(), everyKind(log, 'a'));
    expect(thrownBy(() => service.fail())).toBe(boom);
    expect(log).toEqual(['a enter', 'a before', 'a threw', 'a after', 'a leave']);
  });

  it.each([
    ['afterThrowing', () => {}, { generated: 10, closures: 18 }],
    ['around', (_call, proceed) => proceed(), { generated: 22, closures: 28 }],
  ])('shows the method and its caller in a stack through five %s', (kind, advice, limits) => {
    class Vault {
      open() {
        throw new Error('locked');
      }
    }
    const aspects = ['a', 'b', 'c', 'd', 'e'].map((name) => ({ name, [kind]: advice }));
    const vault = install(Vault, aspects);
    const frames = explain(vault, { source: true })[0].source ? limits.generated : limits.closures;
    // Vitest's own formatter renames frames.
    const { stackTraceLimit, prepareStackTrace } = Error;
    Object.assign(Error, { stackTraceLimit: frames, prepareStackTrace: undefined });
    const { stack } = thrownBy(function theCaller() {
      vault.open();
    });
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
    expect(stack.split('\n')[1]).toMatch(/\bopen /);
    expect(stack).toContain('theCaller');
  });

  it('sorts by order, and keeps the written order among equals', () => {
    const log = [];
    const aspects = [
      marker(log, 'late', { order: Number.POSITIVE_INFINITY }),
      [marker(log, 'a'), [marker(log, 'b')]],
      marker(log, 'early', { order: -1 }),
    ];
    install(createService(), aspects).add(1, 2);
    expect(log).toEqual(['early:add', 'a:add', 'b:add', 'late:add']);
  });

  it('runs an aspect once, where it is first listed', () => {
    const log = [];
    const a = marker(log, 'a');
    install(createService(), [a, marker(log, 'b'), a, marker(log, 'a')]).add(1, 2);
    expect(log).toEqual(['a:add', 'b:add', 'a:add']);
  });

  it('stops the call when before throws, and tells only the aspects outside', () => {
    const [inner, outer] = [[], []];
    const guard = witness(inner, { before: () => createService().prototype.fail() });
    const service = install(createService(inner), [witness(outer), guard]);
    expect(thrownBy(() => service.add(1, 2))).toBe(boom);
    expect(inner).toEqual([]);
    expect(outer).toEqual([['threw', boom], 'after']);
  });

  it('runs after, but not afterThrowing, when afterReturning throws', () => {
    const log = [];
    const picky = witness(log, { afterReturning: () => createService().prototype.fail() });
    expect(thrownBy(() => install(createService(), picky).add(1, 2))).toBe(boom);
    expect(log).toEqual(['after']);
  });

  it('skips the body when around does not proceed', () => {
    const log = [];
    expect(install(createService(log), { name: 'stub', around: () => 7 }).add(1, 2)).toBe(7);
    expect(log).toEqual([]);
  });

  it('changes the arguments for the inner chain alone', () => {
    const seen = [];
    const see = (name) => ({ name, after: ({ args }) => void seen.push([name, ...args]) });
    const twice = { name: 'twice', around: (_call, proceed) => proceed([10, 20]) + proceed() };
    expect(install(createService(), [see('out'), twice, see('in')]).add(1, 2)).toBe(33);
    expect(seen).toEqual([
      ['in', 10, 20],
      ['in', 1, 2],
      ['out', 1, 2],
    ]);
  });

  it('refuses proceed() with anything but an array', () => {
    const service = install(createService(), { name: 'x', around: (_call, proceed) => proceed(1) });
    expectRefusal(() => service.add(1, 2), 'HEDDLE_INVALID_ARGUMENT', /"x" on Service\.add.*got 1/);
  });

  it('runs the whole inner chain for each late proceed', async () => {
    const log = [];
    const thrice = {
      name: 'thrice',
      async around(_call, proceed) {
        await nextTurn();
        return [await proceed(), await proceed(), await proceed()];
      },
    };
    const service = install(createService(log), [thrice, marker(log, 'count')]);
    expect(await service.load(4)).toEqual([4, 4, 4]);
    expect(log).toEqual(['count:load', 'body', 'count:load', 'body', 'count:load', 'body']);
  });

  it('keeps overlapping calls on two instances apart', async () => {
    const slow = defineAspect({
      name: 'slow',
      async around({ args }, proceed) {
        for (let turn = 0; turn < args[0]; turn++) await nextTurn();
        return proceed();
      },
    });
    class Account {
      async whose(turns) {
        return [this.id, turns];
      }
    }
    const [a, b] = ['a', 'b'].map((id) => Object.assign(install(Account, slow), { id }));
    expect(await Promise.all([a.whose(3), b.whose(1), a.whose(0)])).toEqual([
      ['a', 3],
      ['b', 1],
      ['a', 0],
    ]);
  });

  it.each([0, 1, 2, 3, 4, 13, 300])('passes exactly %i arguments', (count) => {
    const args = Array.from({ length: count }, (_, index) => (index % 2 ? undefined : index));
    const service = install(createService(), passThrough());
    expect(service.count(...args)).toBe(count);
    expect(service.list(...args)).toEqual(count === 0 ? [undefined] : args);
  });

  it('describes the call and the method', () => {
    const Service = createService();
    const { load } = Service.prototype;
    const before = vi.fn();
    install(Service, { name: 'spy', before }).load(5);
    const [{ target, args, method }] = before.mock.calls[0];
    expect(target).toBeInstanceOf(Service);
    expect(args).toEqual([5]);
    expect(method).toMatchObject({ name: 'load', className: 'Service', kind: 'method' });
    expect(method).toMatchObject({ isStatic: false, isAsync: true, original: load });
    expect(method.owner).toBe(Service.prototype);
  });

  it('asks perMethod once for each method, and leaves alone what it declines', () => {
    const asked = [];
    const numbering = {
      name: 'numbering',
      perMethod({ name }) {
        asked.push(name);
        let calls = 0;
        return name === 'list' ? undefined : { around: () => ++calls };
      },
    };
    const service = install(createService(), numbering);
    expect([service.add(), service.add(), service.count(), service.list(9)]).toEqual([
      1,
      2,
      1,
      [9],
    ]);
    expect(asked).toEqual(['add', 'list', 'count', 'fail', 'load']);
  });

  it('keeps the this of an aspect that is a class instance', () => {
    class Counter {
      name = 'counter';
      #calls = 0;
      before() {
        this.#calls++;
      }
      total() {
        return this.#calls;
      }
    }
    const counter = new Counter();
    install(createService(), counter).add(1, 2);
    install(createService(), defineAspect(counter)).add(1, 2);
    expect(counter.total()).toBe(2);
  });

  it('takes 256 pieces of advice on a method, and refuses more', () => {
    const aspects = Array.from({ length: 257 }, () => passThrough());
    expect(install(createService(), aspects.slice(1)).add(1, 2)).toBe(3);
    const weaveAll = () => install(createService(), aspects);
    expectRefusal(weaveAll, 'HEDDLE_TOO_MUCH_ADVICE', /Service\.add would have 257.*limit is 256/);
  });
});

describe('perMethod', () => {
  it('shares its state among the instances of a class, whatever else they are woven with', () => {
    const perMethod = vi.fn(() => ({ before() {} }));
    const aspect = { name: 'once', pointcut: 'add', perMethod };
    const Service = createService();
    weave(new Service(), aspect).add();
    weave(new Service(), [passThrough(), aspect]).add();
    expect(perMethod).toHaveBeenCalledTimes(1);
  });

  it("runs inside the aspect's own advice", () => {
    const log = [];
    const aspect = marker(log, 'own', {
      perMethod: () => ({ before: () => void log.push('per') }),
    });
    weave(new (createService())(), aspect).add();
    expect(log).toEqual(['own:add', 'per']);
  });
});

it('varies an aspect by spreading it', () => {
  const log = [];
  const service = weave(new (createService())(), { ...marker(log, 'a'), pointcut: 'count' });
  service.add();
  service.count();
  expect(log).toEqual(['a:count']);
});
