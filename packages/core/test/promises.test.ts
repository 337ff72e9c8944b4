import { runInNewContext } from 'node:vm';
import { asyncMethods, explain, weave } from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, nextTurn, passThrough, witness } from './support/aspects.js';
import { installs } from './support/installs.js';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};

/** The reasons of the rejections that nobody handled while `action` ran. */
async function unhandledDuring(action) {
  const reasons = [];
  const listeners = process.listeners('unhandledRejection');
  process
    .removeAllListeners('unhandledRejection')
    .on('unhandledRejection', (it) => reasons.push(it));
  try {
    action();
    await nextTurn();
    await nextTurn();
  } finally {
    process.removeAllListeners('unhandledRejection');
    for (const listener of listeners) process.on('unhandledRejection', listener);
  }
  return reasons;
}

describe.each(installs)('promises through %s', (_title, install) => {
  const create = (aspects) =>
    install(
      class Service {
        plain(body) {
          return body();
        }
        async declared(body) {
          return body();
        }
      },
      aspects,
    );

  describe.each(['plain', 'declared'])('on a %s method', (name) => {
    it('runs after-advice when the promise settles', async () => {
      const log = [];
      const service = create(witness(log));
      const pending = service[name](() => nextTurn().then(() => 1));
      expect(log).toEqual([]);
      expect(await pending).toBe(1);
      await expect(service[name](() => Promise.reject(boom))).rejects.toBe(boom);
      expect(log).toEqual([['returned', 1], 'after', ['threw', boom], 'after']);
    });

    it.each(['afterReturning', 'after'])('waits for %s, and rejects if it does', async (kind) => {
      const service = create({ name: 'late', [kind]: () => nextTurn().then(fail) });
      await expect(service[name](async () => 1)).rejects.toBe(boom);
    });

    it('waits for afterThrowing', async () => {
      const log = [];
      const service = create({
        name: 'a',
        afterThrowing: () => nextTurn().then(() => log.push(1)),
      });
      await expect(service[name](async () => fail())).rejects.toBe(boom);
      expect(log).toEqual([1]);
    });

    it('neither hides an unhandled rejection nor adds one', async () => {
      const service = create([witness([]), passThrough(), witness([])]);
      const call = () => service[name](() => Promise.reject(boom));
      expect(await unhandledDuring(call)).toEqual([boom]);
      expect(await unhandledDuring(() => call().catch(() => {}))).toEqual([]);
    });
  });

  it('knows a promise from another realm', async () => {
    const log = [];
    await create(witness(log)).plain(() => runInNewContext('Promise.resolve(1)'));
    expect(log).toEqual([['returned', 1], 'after']);
  });

  it('keeps the properties of a promise', () => {
    const cancel = () => {};
    const result = create(witness([])).plain(() => Object.assign(Promise.resolve(), { cancel }));
    expect(result.cancel).toBe(cancel);
  });

  class Subclass extends Promise {}
  const lazyValues = [
    // biome-ignore lint/suspicious/noThenProperty: a lazy thenable is what is under test
    ['a query builder', () => ({ then: (resolve) => resolve(1) })],
    ['a Promise subclass', () => Subclass.resolve(1)],
    [
      'a builder that calls itself a Promise',
      // biome-ignore lint/suspicious/noThenProperty: as above
      () => ({ then: (resolve) => resolve(1), [Symbol.toStringTag]: 'Promise' }),
    ],
  ];

  it.each(lazyValues)('passes on %s without running it', (_kind, make) => {
    const [log, lazy] = [[], make()];
    const then = vi.spyOn(lazy, 'then');
    expect(create([passThrough(), witness(log)]).plain(() => lazy)).toBe(lazy);
    expect(log[0][1]).toBe(lazy);
    expect(then).not.toHaveBeenCalled();
  });

  it.each(lazyValues)('runs %s for an aspect with awaitThenables', async (_kind, make) => {
    const log = [];
    const service = create(witness(log, { awaitThenables: true }));
    expect(await service.plain(make)).toBe(1);
    expect(service.plain(() => 2)).toBe(2);
    expect(log).toEqual([['returned', 1], 'after', ['returned', 2], 'after']);
  });

  it('awaits before on an async method', async () => {
    const body = vi.fn();
    const service = create({ name: 'guard', before: () => nextTurn().then(fail) });
    await expect(service.declared(body)).rejects.toBe(boom);
    expect(body).not.toHaveBeenCalled();
  });

  it('refuses a promise from before on any other method, and the body does not run', async () => {
    const body = vi.fn();
    const service = create({ name: 'guard', before: async () => fail() });
    const unhandled = await unhandledDuring(() =>
      expectRefusal(() => service.plain(body), 'HEDDLE_ASYNC_BEFORE', /"guard" on Service\.plain/),
    );
    expect(body).not.toHaveBeenCalled();
    expect(unhandled).toEqual([]);
  });

  it.each(['around', 'before'])('turns a throw in %s into a rejection', async (kind) => {
    const outer = { name: 'outer', around: (_call, proceed) => proceed().catch((it) => [it]) };
    const thrower = { name: 'thrower', [kind]: fail };
    await expect(create(thrower).declared()).rejects.toBe(boom);
    expect(await create([outer, thrower]).declared()).toEqual([boom]);
  });

  it('gives a promise from an async method even if around gives a value', async () => {
    const result = create({ name: 'cached', around: () => 1 }).declared();
    expect(result).toBeInstanceOf(Promise);
    expect(await result).toBe(1);
  });

  it('refuses a needsAsync aspect that reaches a sync method by default', () => {
    expectRefusal(
      () => create(passThrough('tx', { needsAsync: true })),
      'HEDDLE_NEEDS_ASYNC',
      /"tx".*Service\.plain is not async.*pointcut: not\(/,
    );
  });

  it('lets a pointcut leave that method out, or vouch for it', async () => {
    const needing = (pointcut) => create(passThrough('tx', { needsAsync: true, pointcut }));
    expect(explain(needing(asyncMethods))).toEqual([{ method: 'declared', aspects: ['tx'] }]);
    await expect(needing('plain').plain(fail)).rejects.toBe(boom);
  });
});

it('hands on the very promise that a method keeps, and adds no unhandled rejection', async () => {
  const failure = Promise.reject(boom);
  failure.catch(() => {});
  const proxy = weave({ ready: () => failure }, passThrough());
  expect(await unhandledDuring(() => expect(proxy.ready()).toBe(failure))).toEqual([]);
});

it('does not take an async generator for an async method', () => {
  expect(
    explain(weave({ async *rows() {} }, passThrough('a', { pointcut: asyncMethods }))),
  ).toEqual([]);
});
