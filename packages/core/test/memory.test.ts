import { createProxy, defineAspect, weave, weaveInPlace } from '@heddle/core';
import { expect, it } from 'vitest';
import { nextTurn, passThrough } from './support/aspects.js';

const lasting = defineAspect({ name: 'lasting', perMethod: () => ({ before() {} }) });
const createClass = () =>
  class {
    run() {}
  };
const Lasting = createClass();
const handler = { invoke() {} };

/** Calls the woven value, and returns the part that must be collected. */
function used(part, woven) {
  woven.run();
  return part;
}

it.each([
  ['an instance behind a proxy', (it = new Lasting()) => used(it, weave(it, lasting))],
  ['an object literal behind a proxy', (it = { run() {} }) => used(it, weave(it, lasting))],
  ['an instance woven in place', (it = new Lasting()) => used(it, weaveInPlace(it, lasting))],
  ['a class behind a proxy', (It = createClass()) => used(It, weave(new It(), lasting))],
  ['an aspect on a lasting class', (it = passThrough()) => used(it, weave(new Lasting(), it))],
  [
    'a proxy class',
    (index, it = createProxy(handler, { methods: ['run', `m${index}`], aspects: lasting })) =>
      used(Object.getPrototypeOf(it), it),
  ],
])('lets go of %s', async (title, make) => {
  const references = Array.from(
    { length: 200 },
    (_, index) => new WeakRef(title === 'a proxy class' ? make(index) : make()),
  );
  const survivors = () => references.filter((reference) => reference.deref()).length;
  for (let attempt = 0; attempt < 10 && survivors() > 4; attempt++) {
    await nextTurn();
    globalThis.gc();
  }
  // V8's inline caches may hold the last few.
  expect(survivors()).toBeLessThanOrEqual(4);
});
