import { EventEmitter } from 'node:events';
import { explain, weave } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker } from './support/aspects.js';

class Secretive {
  #secret = 1;
  tell() {
    return this.#secret;
  }
}

describe('selfCalls', () => {
  it.each([
    ['#private members', new Secretive()],
    ['inherited #private members', new (class extends Secretive {})()],
    [
      '#private members of an argument',
      new (class {
        #id;
        equals(other) {
          return other.#id === 1;
        }
      })(),
    ],
    ['a Map', new Map()],
    ['a Date subclass', new (class extends Date {})()],
  ])('refuses %s, and points to weaveInPlace', (_kind, target) => {
    const action = () => weave(target, [], { selfCalls: true });
    expectRefusal(action, 'HEDDLE_PRIVATE_STATE', /selfCalls.*weaveInPlace/);
  });

  it('takes an EventEmitter, and advises what it calls on itself', () => {
    const log = [];
    const emitter = weave(new EventEmitter(), marker(log, 'a'), { selfCalls: true });
    emitter.once('tick', () => log.push('heard')).emit('tick');
    expect(log).toEqual(['a:once', 'a:on', 'a:emit', 'a:removeListener', 'heard']);
  });

  it('advises a call that a getter makes', () => {
    const log = [];
    const target = {
      get total() {
        return this.sum();
      },
      sum: () => 3,
    };
    expect(weave(target, marker(log, 'a'), { selfCalls: true }).total).toBe(3);
    expect(log).toEqual(['a:sum']);
  });
});

describe('introduce', () => {
  const counting = {
    calls: 0,
    tellAgain() {
      this.calls++;
      return this.tell();
    },
  };

  it('adds advised members, with state for each proxy, and leaves the target alone', () => {
    const [log, target] = [[], new Secretive()];
    const [a, b] = [1, 2].map(() => weave(target, marker(log, 'x'), { introduce: counting }));
    expect(a.tellAgain()).toBe(1);
    expect(log).toEqual(['x:tellAgain', 'x:tell']);
    expect([a.calls, b.calls, counting.calls]).toEqual([1, 0, 0]);
    expect(['calls' in a, 'calls' in target, JSON.stringify(a)]).toEqual([true, false, '{}']);
  });

  it('lets a pointcut name an introduced method, also when the proxy is woven again', () => {
    const inner = weave(new Secretive(), [], { introduce: counting });
    const outer = weave(inner, marker([], 'x', { pointcut: 'tellAgain' }));
    expect(explain(outer)).toEqual([{ method: 'tellAgain', aspects: ['x'] }]);
  });

  it('takes the members of a class instance', () => {
    class Greeter {
      greeting = 'hello';
      get loud() {
        return this.greeting.toUpperCase();
      }
    }
    expect(weave({}, [], { introduce: new Greeter() }).loud).toBe('HELLO');
  });

  it('refuses a name that the target has', () => {
    const action = () => weave(new Secretive(), [], { introduce: { tell() {} } });
    expectRefusal(action, 'HEDDLE_INVALID_OPTION', /cannot introduce "tell"/);
  });
});
