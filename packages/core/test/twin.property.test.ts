import { weave, weaveInPlace } from '@heddle/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { passThrough, witness } from './support/aspects.js';

class Ledger {
  #total = 0;
  note = 'open';
  own = (amount) => this.add(amount);
  get total() {
    return this.#total;
  }
  set total(amount) {
    this.#total = amount;
  }
  add(amount) {
    if (amount < 0) throw new RangeError('negative');
    this.#total += amount;
    return this;
  }
  *[Symbol.iterator]() {
    yield this.#total;
  }
}

const literal = () => ({
  note: 1,
  get total() {
    return this.note;
  },
  add(amount) {
    this.note = amount;
    return this;
  },
});

const key = fc.constantFrom(
  'note',
  'own',
  'total',
  'add',
  'extra',
  'size',
  'length',
  '0',
  'set',
  'push',
);
const value = fc.oneof(fc.integer({ min: -1, max: 3 }), fc.constant('a new function'));
const flags = fc.record({
  configurable: fc.boolean(),
  enumerable: fc.boolean(),
  writable: fc.boolean(),
});

const READS = {
  get: (it, name) => it[name],
  call: (it, name, given) => it[name](given),
  has: (it, name) => name in it,
  keys: (it) => Object.keys(it),
  spread: (it) => ({ ...it }),
  iterate: (it) => [...it],
  json: (it) => JSON.stringify(it),
  set: (it, name, given) => Reflect.set(it, name, given),
};
const REFLECTIONS = {
  describe: (it, name) => Object.getOwnPropertyDescriptor(it, name),
  define: (it, name, given, how) => Reflect.defineProperty(it, name, { ...how, value: given }),
  delete: (it, name) => Reflect.deleteProperty(it, name),
  ownKeys: (it) => Reflect.ownKeys(it),
  state: (it) => [Object.isExtensible(it), Object.isSealed(it), Object.isFrozen(it)],
  preventExtensions: Object.preventExtensions,
  // In Node 20, to redefine one element of a sealed array unseals the others.
  seal: (it) => (Array.isArray(it) ? it : Object.seal(it)),
  freeze: Object.freeze,
};

/** What an operation gave, with the subject and functions reduced to what twins have in common. */
function observe(operation, subject, ...args) {
  const reduce = (result) => {
    if (result === subject) return 'itself';
    if (typeof result === 'function') return `function ${result.name}/${result.length}`;
    if (typeof result !== 'object' || result === null) return result;
    return Object.entries(result).map(([name, each]) => [name, reduce(each)]);
  };
  try {
    return reduce(operation(subject, ...args));
  } catch (error) {
    return error.name;
  }
}

it.each([
  ['weave', weave, { ...READS, ...REFLECTIONS }],
  // Weaving an instance in place gives it properties of its own, which reflection sees.
  [
    'weaveInPlace',
    weaveInPlace,
    { ...READS, set: (it, _name, given) => Reflect.set(it, 'total', given) },
  ],
])('an object under %s behaves as its unwoven twin', (title, install, operations) => {
  const makers = [() => new Ledger(), literal, () => new Map([[1, 2]]), () => [1, 2]];
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(operations)),
    key,
    value,
    flags,
    fc.boolean(),
  );
  const property = fc.property(
    fc.constantFrom(...makers),
    fc.constantFrom(undefined, () => true),
    fc.array(step, { maxLength: 25, size: 'max' }),
    (make, pointcut, steps) => {
      const [twin, target] = [make(), make()];
      const woven = install(target, [passThrough('a', { pointcut }), witness([])]);
      for (const [name, property, given, how, isBehindItsBack] of steps) {
        // A change made to the target directly must show through the proxy as well.
        const subject = title === 'weave' && isBehindItsBack ? target : woven;
        const argument = typeof given === 'string' ? () => given : given;
        const run = (it) => observe(operations[name], it, property, argument, how);
        expect(run(subject)).toEqual(run(twin));
      }
    },
  );
  fc.assert(property, { seed: 20_261_221, numRuns: 1500 });
});
