import { promisify } from 'node:util';
import { weave, weaveInPlace } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker } from './support/aspects.js';

/** A module as tsc and esbuild compile it to CommonJS. */
function compiledModule(configurable) {
  const remove = (id) => `removed ${id}`;
  return Object.defineProperties(
    {},
    {
      __esModule: { value: true },
      remove: { get: () => remove, enumerable: true, configurable },
      limit: { get: () => 5, enumerable: true, configurable },
    },
  );
}

describe.each([
  ['weave', weave],
  ['weaveInPlace', weaveInPlace],
])('%s', (_title, install) => {
  it('advises the functions that a compiled module exports through getters', () => {
    const log = [];
    const module = install(compiledModule(true), marker(log, 'a', { pointcut: 'remove' }));
    const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(module));
    expect([module.remove(1), copy.remove(2), module.limit]).toEqual(['removed 1', 'removed 2', 5]);
    expect(log).toEqual(['a:remove', 'a:remove']);
  });

  it("advises a function's own promise variant, which promisify prefers", async () => {
    const log = [];
    const aspect = marker(log, 'a');
    const timers = install(install({ setTimeout }, aspect), aspect);
    expect(await promisify(timers.setTimeout)(1, 'rang')).toBe('rang');
    expect(log).toEqual(['a:setTimeout']);
  });

  it('advises a plain function that has something on its prototype', () => {
    const log = [];
    function open() {}
    open.prototype.close = () => {};
    install({ open }, marker(log, 'a')).open();
    expect(log).toEqual(['a:open']);
  });
});

it('advises a locked module through weave, and says so in place', () => {
  const log = [];
  const module = Object.freeze(compiledModule(false));
  const proxy = weave(module, marker(log, 'a'));
  expect([Object.isExtensible(proxy), { ...proxy }.remove(1)]).toEqual([false, 'removed 1']);
  expect(log).toEqual(['a:remove']);
  expectRefusal(() => weaveInPlace(module, marker(log, 'a')), 'HEDDLE_INVALID_TARGET', /weave\(\)/);
});

it("keeps a method's state when the target makes a new function for each read", () => {
  const counting = {
    name: 'counting',
    perMethod() {
      let calls = 0;
      return { around: () => ++calls };
    },
  };
  const client = weave(new Proxy({}, { get: () => () => {} }), counting);
  expect([client.send(), client.send(), client.send()]).toEqual([1, 2, 3]);
});

it('reads nothing of the result of a method that has no after-advice', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(weave({ draft: () => revoked }, marker([], 'a')).draft() === revoked).toBe(true);
});

it.each([
  (...all) => all.length,
  (_first = ')', ...rest) => rest.length + 1,
  (_first = () => {}, /* ) */ ...rest) => rest.length + 1,
  {
    [String('key')](...all) {
      return all.length;
    },
  }.key,
  ((...all) => all.length).bind(null),
  new Proxy(() => {}, { apply: (_target, _self, all) => all.length }),
])('pads the arguments of no function that could count them: %s', (count) => {
  const woven = weave(count, marker([], 'a'));
  expect([woven(1), woven(1, undefined)]).toEqual([1, 2]);
});
