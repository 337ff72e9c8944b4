import { inspect } from 'node:util';
import { createProxy, explain, getInvocationHandler, weave } from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, marker, passThrough } from './support/aspects.js';

const echo = { invoke: (_proxy, method, args) => [method.name, ...args] };

describe.each([
  ['listed methods', { methods: ['greet'] }],
  ['any method', {}],
])('a dynamic proxy with %s', (_kind, options) => {
  it('hands each call to its own handler', () => {
    const handler = { invoke: vi.fn(() => 1) };
    const [a, b] = [createProxy(handler, options), createProxy(echo, options)];
    expect([a.greet('x'), b.greet('y')]).toEqual([1, ['greet', 'y']]);
    const [proxy, method, args] = handler.invoke.mock.calls[0];
    expect(proxy).toBe(a);
    expect([method.className, method.original, args]).toEqual(['Proxy', undefined, ['x']]);
    expect(getInvocationHandler(a)).toBe(handler);
  });

  it('shares its class with proxies of the same shape', () => {
    const aspects = [passThrough()];
    const classOf = (more) => createProxy(echo, { ...options, ...more }).constructor;
    expect(classOf({ aspects })).toBe(classOf({ aspects: [...aspects] }));
    expect(classOf({ aspects })).not.toBe(classOf({}));
    expect(classOf({ name: 'Greeter' }).name).toBe('Greeter');
  });

  it('is not called by await, JSON, console.log or a test runner', async () => {
    const invoke = vi.fn();
    const proxy = createProxy({ invoke }, options);
    expect(await (async () => proxy)()).toBe(proxy);
    expect([JSON.stringify(proxy), inspect(proxy), `${proxy}`]).toEqual([
      '{}',
      'Proxy {}',
      '[object Object]',
    ]);
    expect({ proxy }).toEqual({ proxy });
    expect(() => expect(proxy).toEqual(1)).toThrow(/expected/);
    expect(invoke).not.toHaveBeenCalled();
  });

  it('runs aspects around the handler, from its options and from weave', () => {
    const log = [];
    const proxy = createProxy(echo, { ...options, aspects: marker(log, 'own') });
    const woven = weave(proxy, marker(log, 'outer', { pointcut: 'greet' }));
    expect(woven.greet(1)).toEqual(['greet', 1]);
    expect(log).toEqual(['outer:greet', 'own:greet']);
    expect(explain(woven)).toEqual([{ method: 'greet', aspects: ['outer', 'own'] }]);
  });

  it('takes a needsAsync aspect once its methods are known to be async', async () => {
    const aspects = passThrough('tx', { needsAsync: true });
    expectRefusal(() => createProxy(echo, { ...options, aspects }), 'HEDDLE_NEEDS_ASYNC', /"tx"/);
    const declared = createProxy(echo, { ...options, aspects, async: true });
    await expect(declared.greet()).resolves.toEqual(['greet']);
    const inferred = weave(createProxy({ invoke: async () => 1 }, options), aspects);
    await expect(inferred.greet()).resolves.toBe(1);
  });

  it('explains a detached call', () => {
    const { greet } = createProxy(echo, options);
    expectRefusal(greet, 'HEDDLE_DETACHED_CALL', /Proxy\.greet.*bind/);
  });
});

it('has only the listed methods', () => {
  expect(createProxy(echo, { methods: ['greet'] }).other).toBeUndefined();
  const aspects = passThrough('a', { pointcut: 'other' });
  const action = () => createProxy(echo, { methods: ['greet'], aspects });
  expectRefusal(action, 'HEDDLE_METHOD_NOT_FOUND', /"other"/);
});

it('lets the handler run the concrete methods of the class that it extends', () => {
  class Greeter {
    constructor() {
      throw new Error('The constructor must not run.');
    }
    greet() {
      return `hello ${this.whom()}`;
    }
  }
  const invoke = (proxy, { original }, args) => (original ? original.apply(proxy, args) : 'world');
  const greeter = createProxy({ invoke }, { extends: Greeter });
  expect(greeter).toBeInstanceOf(Greeter);
  expect(greeter.greet()).toBe('hello world');
});
