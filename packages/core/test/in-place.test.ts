import { explain, getters, unweave, weave, weaveInPlace } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker, passThrough, thrownBy } from './support/aspects.js';

function createFamily() {
  class Grandparent {
    inherited() {}
    replaced() {}
    extended() {}
    get size() {
      return this.stored;
    }
    set size(value) {
      this.stored = value;
    }
  }
  class Parent extends Grandparent {}
  class Child extends Parent {
    replaced() {}
    extended() {
      super.extended();
    }
  }
  return { Grandparent, Parent, Child };
}

const callAll = (instance) => [instance.inherited(), instance.replaced(), instance.extended()];

describe('weaveInPlace', () => {
  it('returns its target, and advises statics and calls to itself', () => {
    const log = [];
    class Job {
      static create() {
        return new Job();
      }
      outer() {
        this.inner();
      }
      inner() {}
    }
    expect(weaveInPlace(Job, marker(log, 'a'))).toBe(Job);
    Job.create().outer();
    expect(log).toEqual(['a:create', 'a:outer', 'a:inner']);
  });

  it('advises an inherited static, whose this stays the subclass', () => {
    const log = [];
    class Model {
      id = 0;
      static create() {
        return new this();
      }
    }
    const Order = weaveInPlace(class extends Model {}, marker(log, 'a'));
    expect(Order.create()).toBeInstanceOf(Order);
    Model.create();
    expect(log).toEqual(['a:create']);
  });

  it('merges repeated weaving into one chain, with the later aspects outside', () => {
    const log = [];
    const [a, target] = [marker(log, 'a'), { run() {} }];
    for (const aspects of [a, marker(log, 'b'), marker(log, 'c', { order: 1 })]) {
      weaveInPlace(target, aspects);
    }
    target.run();
    for (let again = 0; again < 300; again++) weaveInPlace(target, a);
    target.run();
    expect(log).toEqual(['b:run', 'a:run', 'c:run', 'a:run', 'b:run', 'c:run']);
  });

  it('covers inherited methods, and leaves the parent alone', () => {
    const [log, { Grandparent, Parent, Child }] = [[], createFamily()];
    weaveInPlace(Parent, marker(log, 'a'));
    callAll(new Grandparent());
    expect(log).toEqual([]);
    callAll(new Child());
    expect(log).toEqual(['a:inherited', 'a:extended']);
  });

  it("runs an aspect once on a method that inherits it from the parent's weaving", () => {
    const [log, { Grandparent, Child }] = [[], createFamily()];
    const a = marker(log, 'a');
    weaveInPlace(Grandparent, a);
    weave(new (weaveInPlace(Child, a))(), a).inherited();
    expect(log).toEqual(['a:inherited']);
  });

  it('follows an ancestor that is woven, unwoven or patched after the first call', () => {
    const [log, { Grandparent, Parent, Child }] = [[], createFamily()];
    weaveInPlace(Parent, marker(log, 'parent'));
    const child = weave(new (weaveInPlace(Child, marker(log, 'child')))(), []);
    const trace = () =>
      [child.inherited(), ...log.splice(0)].join(' ').replaceAll(':inherited', '');

    expect(trace()).toBe(' child parent');
    weaveInPlace(Grandparent, marker(log, 'grandparent'));
    expect(trace()).toBe(' child parent grandparent');
    unweave(Parent);
    expect(trace()).toBe(' child grandparent');
    Grandparent.prototype.inherited = () => 'patched';
    expect(trace()).toBe('patched child');
  });

  it('keeps the setter when it advises an inherited getter', () => {
    const [log, { Grandparent, Child }] = [[], createFamily()];
    const child = new (weaveInPlace(Child, marker(log, 'child', { pointcut: getters() })))();
    child.size = 1;
    expect(child.size).toBe(1);
    weaveInPlace(Grandparent, marker(log, 'grandparent', { pointcut: getters() }));
    expect(child.size).toBe(1);
    expect(log).toEqual(['child:size', 'child:size', 'grandparent:size']);
  });

  it('advises one instance, and not its class', () => {
    const { Child } = createFamily();
    expect(explain(weaveInPlace(new Child(), passThrough()))).toHaveLength(3);
    expect(explain(new Child())).toEqual([]);
  });

  describe('leaves the target as it was', () => {
    const create = () => ({ async first() {}, second() {} });
    const boom = new Error('boom');
    const perMethod = ({ name }) => {
      if (name === 'second') throw boom;
      return { before() {} };
    };

    it.each([
      ['perMethod throws', create(), { name: 'a', perMethod }],
      ['a later method is not async', create(), passThrough('a', { needsAsync: true })],
      [
        'a later method is read-only',
        Object.defineProperty(create(), 'second', { writable: false, configurable: false }),
        passThrough(),
      ],
    ])('when %s', (_cause, target, aspect) => {
      const before = Object.getOwnPropertyDescriptors(target);
      thrownBy(() => weaveInPlace(target, aspect));
      expect(Object.getOwnPropertyDescriptors(target)).toEqual(before);
    });
  });

  it('names the property that it cannot change', () => {
    const sealed = Object.seal(Object.assign(new (createFamily().Child)(), { size: 1 }));
    const action = () => weaveInPlace(sealed, passThrough());
    expectRefusal(
      action,
      'HEDDLE_INVALID_TARGET',
      /Child\.replaced.*cannot be extended.*weave\(\)/,
    );
  });
});
