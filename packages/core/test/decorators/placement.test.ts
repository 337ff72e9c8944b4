import {
  asyncMethods,
  createProxy,
  createWeaver,
  defineAspect,
  explain,
  getters,
  unweave,
  weave,
} from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, marker, passThrough } from '../support/aspects.js';

describe('an aspect as a decorator', () => {
  it('runs class level outside method level, and the top decorator outermost', () => {
    const log = [];
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => marker(log, name));
    @a
    @b
    class Service {
      @c
      @d
      run() {}
    }
    new Service().run();
    expect(log).toEqual(['a:run', 'b:run', 'c:run', 'd:run']);
  });

  it('merges a stack into one chain, with one call, sorted, and each aspect once', () => {
    const calls = new Map();
    const see = (name, order) =>
      defineAspect({ name, order, before: (call) => void calls.set(name, call) });
    const [twice, first] = [see('twice', 0), see('first', -1)];
    @twice
    class Service {
      @see('plain', 0)
      @twice
      @first
      run() {}
    }
    new Service().run();
    expect(explain(Service)).toEqual([{ method: 'run', aspects: ['first', 'twice', 'plain'] }]);
    expect([calls.size, new Set(calls.values()).size]).toEqual([3, 1]);
  });

  it('leaves the class the same class', () => {
    let seen;
    const remember = (type) => {
      seen = type;
    };
    @passThrough()
    @remember
    class Service {
      #secret = 1;
      tell() {
        return this.#secret;
      }
    }
    expect(Service).toBe(seen);
    expect([Service.name, new Service().tell()]).toEqual(['Service', 1]);
  });

  it('advises static methods, symbols, getters and setters', () => {
    const seen = [];
    const see = defineAspect({
      name: 'see',
      before: ({ method: m }) => void seen.push([m.className, m.name, m.kind, m.isStatic].join()),
    });
    class Box {
      @see static make() {
        return new Box();
      }
      @see *[Symbol.iterator]() {}
      @see get size() {
        return 1;
      }
      @see set label(_text) {}
    }
    const box = Box.make();
    box.label = [...box, box.size];
    expect(seen).toEqual([
      'Box,make,method,true',
      'Box,[Symbol.iterator],method,false',
      'Box,size,getter,false',
      'Box,label,setter,false',
    ]);
  });

  it('knows its class when the first call is detached, or comes from a subclass', () => {
    const className = defineAspect({ name: 'a', around: ({ method }) => method.className });
    class Parent {
      @className detached() {}
      @className inherited() {}
    }
    const child = new (class Child extends Parent {})();
    const { detached } = child;
    expect([detached(), child.inherited()]).toEqual(['Parent', 'Parent']);
  });

  it('follows its pointcut on a class, and not on a method', () => {
    const finds = passThrough('finds', { pointcut: ['find*', getters()] });
    @finds
    class Repo {
      static field = () => {};
      static findShared = () => {};
      findAll() {}
      save() {}
      @finds remove() {}
      get size() {
        return 0;
      }
    }
    expect(explain(Repo).map(({ method }) => method)).toEqual(['findAll', 'remove', 'get size']);
  });

  it('fails when the class is defined, if its pointcut names a missing method', () => {
    const define = () => {
      @passThrough('a', { pointcut: 'svae' })
      class Repo {
        save() {}
      }
      return Repo;
    };
    expectRefusal(
      define,
      'HEDDLE_METHOD_NOT_FOUND',
      /Repo has no such method. Did you mean "save"/,
    );
  });

  it('asks perMethod once, however the method is reached', () => {
    const perMethod = vi.fn(() => ({ before() {} }));
    class Service {
      @passThrough()
      @defineAspect({ name: 'a', perMethod })
      run() {}
    }
    weave(new Service(), passThrough()).run();
    new Service().run();
    expect(perMethod).toHaveBeenCalledTimes(1);
  });

  it('can be unwoven', () => {
    const log = [];
    const [a, b] = [marker(log, 'a'), marker(log, 'b')];
    class Service {
      @a @b run() {}
    }
    new (unweave(Service, a))().run();
    new (unweave(Service))().run();
    expect(log).toEqual(['b:run']);
  });
});

describe('overrides', () => {
  it.each([
    [true, ['method']],
    [false, ['class', 'method']],
  ])('when %s, a method runs %j', (overrides, expected) => {
    const log = [];
    const retry = (label) => marker([], 'retry', { overrides, before: () => void log.push(label) });
    @retry('class')
    class Service {
      @retry('method') special() {}
      plain() {}
    }
    @retry('class')
    class Heir extends Service {}
    new Service().special();
    new Heir().special();
    new Service().plain();
    const inHeir = overrides ? expected : ['class', ...expected];
    expect(log).toEqual([...expected, ...inHeir, 'class']);
  });

  it('does not replace an aspect that was woven on one object', () => {
    class Service {
      @passThrough('retry', { overrides: true }) run() {}
    }
    expect(explain(weave(new Service(), passThrough('retry')))[0].aspects).toHaveLength(2);
  });
});

describe('needsAsync', () => {
  const tx = (pointcut) => passThrough('tx', { needsAsync: true, pointcut });

  it('fails when a class with a sync method is defined', () => {
    const define = () => {
      @tx()
      class Service {
        async place() {}
        format() {}
      }
      return Service;
    };
    expectRefusal(define, 'HEDDLE_NEEDS_ASYNC', /Service\.format.*pointcut: not\(/);
  });

  it('on a method, declares that the method returns a promise', async () => {
    @passThrough('outer', { pointcut: asyncMethods })
    class Service {
      @tx() place() {
        throw new Error('early');
      }
    }
    expect(explain(Service)[0].aspects).toEqual(['outer', 'tx']);
    await expect(new Service().place()).rejects.toThrow('early');
  });
});

it('follows the rules of inheritance over three levels', () => {
  const log = [];
  class Plain {
    inherited() {}
  }
  @marker(log, 'middle')
  class Middle extends Plain {
    replaced() {}
    @marker(log, 'own') extended() {}
  }
  @marker(log, 'leaf')
  class Leaf extends Middle {
    replaced() {}
    extended() {
      super.extended();
    }
  }
  const trace = (instance, name) => [instance[name](), log.splice(0).join(' ')][1];
  expect(trace(new Plain(), 'inherited')).toBe('');
  expect(trace(new Middle(), 'inherited')).toBe('middle:inherited');
  expect(trace(new Leaf(), 'inherited')).toBe('leaf:inherited middle:inherited');
  expect(trace(new Leaf(), 'replaced')).toBe('leaf:replaced');
  expect(trace(new Leaf(), 'extended')).toBe('leaf:extended middle:extended own:extended');
});

describe('perMethod is told', () => {
  const reporting = (report, key, more?) =>
    defineAspect({
      name: 'note',
      overrides: true,
      ...more,
      perMethod: (_, placement) => {
        const told = placement[key];
        return { before: () => report(told) };
      },
    });

  it('which aspects it replaces: of its class, of a parent and of a weaver', () => {
    const told = [];
    const [onMethod, onClass, onParent, ofWeaver] = [0, 1, 2, 3].map(() =>
      reporting((replaced) => told.push(new Set(replaced)), 'replaced'),
    );
    @onParent
    class Parent {
      @onMethod save() {}
      find() {}
    }
    @onClass
    class Child extends Parent {}
    const child = new (createWeaver(ofWeaver).subclass(Child))();
    child.save();
    child.find();
    expect(told).toEqual([new Set([onClass, onParent, ofWeaver]), new Set([onParent, ofWeaver])]);
  });

  it('whether it is on one method alone', () => {
    const told = [];
    const aspect = reporting((isAlone) => told.push(isAlone), 'isAlone');
    class Orders {
      @aspect save() {}
      find() {}
    }
    new Orders().save();
    weave(() => {}, aspect)();
    weave({ find() {} }, aspect).find();
    weave({ find() {}, save() {} }, aspect).find();
    createProxy({ invoke() {} }, { aspects: aspect }).find();
    expect(told).toEqual([true, true, true, false, false]);
  });
});
