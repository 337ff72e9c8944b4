import {
  and,
  asyncMethods,
  createWeaver,
  explain,
  findGaps,
  not,
  unguarded,
  weave,
  weaveInPlace,
} from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker, passThrough } from '../support/aspects.js';

function setUp() {
  const log = [];
  const guard = (settings?, name = 'rule') => marker(log, name, { guard: true, ...settings });
  return { log, guard };
}

describe('a subclass of a guarded class', () => {
  it('has the guard on its overrides, new methods and statics', () => {
    const { log, guard } = setUp();
    @guard()
    class Repository {
      save() {}
    }
    class Users extends Repository {
      static create() {}
      save() {}
      wipe() {}
    }
    const users = new Users();
    [users.save(), users.wipe(), Users.create()];
    expect(log).toEqual(['rule:save', 'rule:wipe', 'rule:create']);
    expect(findGaps(users)).toEqual([]);
  });

  it('has the guard on its arrow fields once it has a decorator, and findGaps says so', () => {
    const { log, guard } = setUp();
    @guard()
    class Repository {}
    class Plain extends Repository {
      purge = () => {};
    }
    @passThrough()
    class Decorated extends Repository {
      purge = () => {};
    }
    expect(findGaps(new Plain())).toEqual([{ method: 'purge', aspect: 'rule', reason: 'field' }]);
    new Decorated().purge();
    expect(log).toEqual(['rule:purge']);
  });

  it("replaces the parent's guard with one of the same name on the override, and no other", () => {
    const { log, guard } = setUp();
    const own = (name) => guard({ before: () => void log.push('own') }, name);
    class Parent {
      @guard() save() {}
      @guard() wipe() {}
    }
    class Child extends Parent {
      @own('rule') save() {}
      @own('audit') wipe() {}
    }
    new Child().save();
    expect(log.splice(0)).toEqual(['own']);
    new Child().wipe();
    expect(log).toEqual(['rule:wipe', 'own']);
  });

  it('is seen by a weaver that has a guard of the same name', () => {
    const { guard } = setUp();
    class Repository {
      @guard() wipe() {}
    }
    class Users extends Repository {
      wipe() {}
    }
    const Woven = createWeaver(guard()).subclass(Users);
    expect(explain(Woven)).toEqual([{ method: 'wipe', aspects: ['rule', 'rule'] }]);
  });

  it('is seen at the first advised call, where its parent was woven in place', () => {
    const { log, guard } = setUp();
    class Parent {
      open() {}
    }
    weaveInPlace(Parent, guard());
    class Child extends Parent {
      wipe() {}
    }
    const child = new Child();
    expect(findGaps(Child)).toEqual([{ method: 'wipe', aspect: 'rule', reason: 'new method' }]);
    [child.open(), child.wipe()];
    expect(log).toEqual(['rule:open', 'rule:wipe']);
  });
});

describe('a call through super', () => {
  it.each([
    ['the same arguments', 1, false, ['rule:save']],
    ['other arguments', 2, false, ['rule:save', 'rule:save']],
    ['the same arguments, after a wait', 1, true, ['rule:save', 'rule:save']],
  ])('with %s', async (_title, id, waits, expected) => {
    const { log, guard } = setUp();
    @guard()
    class Parent {
      async save(_id) {}
    }
    class Child extends Parent {
      async save(_id) {
        if (waits) await null;
        return super.save(id);
      }
    }
    await new Child().save(1);
    expect(log).toEqual(expected);
  });
});

describe('@unguarded', () => {
  it('opens a member to guards alone, and its override is guarded again', () => {
    const { log, guard } = setUp();
    @marker(log, 'log')
    @guard()
    class Status {
      @unguarded probe = () => {};
      @unguarded health() {}
    }
    class Detailed extends Status {
      health() {}
    }
    [new Status().health(), new Status().probe(), weave(new Status(), guard()).health()];
    expect(log.splice(0)).toEqual(['log:health', 'log:health']);
    new Detailed().health();
    expect(log).toEqual(['rule:health']);
  });

  it("opens an override of a parent's guarded method, but not the call to super", () => {
    const { log, guard } = setUp();
    class Parent {
      @guard() read() {}
    }
    class Child extends Parent {
      @unguarded read(isDeep) {
        if (isDeep) super.read();
      }
    }
    new Child().read(false);
    expect(log).toEqual([]);
    new Child().read(true);
    expect(log).toEqual(['rule:read']);
  });

  it('is refused on a class', () => {
    expectRefusal(() => unguarded(class {}), 'HEDDLE_INVALID_PLACEMENT', /one method or field/);
  });
});

describe('a guarded class', () => {
  it('keeps its name, its source, its statics and the constructor of its instances', () => {
    @(setUp().guard())
    class Orders {
      static table = 'orders';
      constructor(readonly db) {}
    }
    const orders = new Orders('db');
    expect([Orders.name, Orders.length, Orders.table, orders.db]).toEqual([
      'Orders',
      1,
      'orders',
      'db',
    ]);
    expect(orders.constructor).toBe(Orders);
    expect(orders).toBeInstanceOf(Orders);
    expect(Orders.toString()).toMatch(/constructor\(db\)/);
  });

  it('keeps its static #private members', () => {
    const { log, guard } = setUp();
    class Counter {
      static #count = 0;
      readonly id = Counter.next();
      static next() {
        // biome-ignore lint/complexity/noThisInStatic: a Proxy as `this` is what would fail.
        return ++this.#count;
      }
    }
    const Guarded = guard()(Counter) ?? Counter;
    expect([Guarded.next(), log]).toEqual([1, ['rule:next']]);
  });

  it('is refused if it has an arrow field, and makes instances past its decorator', () => {
    class Users {
      purge = () => {};
      static create() {
        return new Users();
      }
    }
    expectRefusal(() => setUp().guard()(Users), 'HEDDLE_GAP', /Users.purge.*Make it a method/);
  });

  it('sees a subclass that calls it as a function', () => {
    const { log, guard } = setUp();
    const Parent = guard()(function Parent() {});
    function Child() {
      Parent.call(this);
    }
    Object.setPrototypeOf(Child.prototype, Parent.prototype).wipe = () => {};
    new Child().wipe();
    expect(log).toEqual(['rule:wipe']);
  });

  it('treats an accessor as data', () => {
    const { log, guard } = setUp();
    @guard()
    class Orders {
      get size() {
        return 1;
      }
    }
    expect([new Orders().size, log]).toEqual([1, []]);
  });
});

describe('under weave', () => {
  const createClient = () => ({ ping() {}, users: { admin: { wipe() {} } } });

  it('a guard follows a nested client, and other aspects do not', () => {
    const { log, guard } = setUp();
    weave(createClient(), [marker(log, 'log'), guard()]).users.admin.wipe();
    expect(log).toEqual(['rule:wipe']);
  });

  it('a guard stays at the top with deep: false', () => {
    const { log, guard } = setUp();
    weave(createClient(), guard(), { deep: false }).users.admin.wipe();
    expect(log).toEqual([]);
  });

  class Orders {
    tidy() {
      return this.wipe();
    }
    wipe() {}
  }

  it('a guard follows a self-call from a method that it leaves out, and other aspects do not', () => {
    const { log, guard } = setUp();
    weave(new Orders(), [marker(log, 'log'), guard({ pointcut: 'wipe' })]).tidy();
    expect(log).toEqual(['log:tidy', 'rule:wipe']);
  });

  it('a guard on every method is asked once', () => {
    const { log, guard } = setUp();
    weave(new Orders(), guard()).tidy();
    expect(log).toEqual(['rule:tidy']);
  });

  it.each([
    [
      '#private state',
      class extends Orders {
        #count = 0;
        wipe() {
          this.#count++;
        }
      },
    ],
    [
      'an arrow field',
      class extends Orders {
        later = () => this.wipe();
      },
    ],
    [
      'super',
      class extends Orders {
        reset() {
          super.wipe();
        }
      },
    ],
  ])('a self-call that no proxy can see is refused: %s', (_title, Type) => {
    const rule = setUp().guard({ pointcut: 'wipe' });
    expectRefusal(() => weave(new Type(), rule), 'HEDDLE_GAP', /Use weaveInPlace\(\)/);
    expect(explain(weave(new Type(), rule, { selfCalls: false }))).toHaveLength(1);
  });
});

describe.each([
  ['weave', weave],
  ['weaveInPlace', weaveInPlace],
])('%s', (_title, install) => {
  const create = () => ({ async getAll() {}, async deleteAll() {} });
  const rule = (pointcut) => passThrough('rule', { guard: true, pointcut });

  it('guards a second name for a guarded function', () => {
    const { log, guard } = setUp();
    const store = create();
    install({ ...store, purge: store.deleteAll }, guard({ pointcut: 'delete*' })).purge();
    expect(log).toEqual(['rule:purge']);
  });

  it.each([
    ['nothing', 'purge*', /matches nothing of the target/],
    ['a slip', 'delte*', /"delte\*" matches nothing, and \S*deleteAll is open/],
    ['a slip in a list', ['get*', 'Delete*'], /"Delete\*" matches nothing/],
  ])('refuses a pointcut that matches %s', (_title, pointcut, message) => {
    expectRefusal(() => install(create(), rule(pointcut)), 'HEDDLE_METHOD_NOT_FOUND', message);
  });

  it.each([
    ['another class', 'Users.*', 0],
    ['a glob that is no slip', ['get*', 'update*'], 1],
  ])('accepts a pointcut that names %s', (_title, pointcut, count) => {
    expect(explain(install(create(), rule(pointcut)))).toHaveLength(count);
  });

  it('refuses asyncMethods, until the other methods are left out by name', () => {
    const store = () => ({ ...create(), query: () => Promise.resolve() });
    expectRefusal(() => install(store(), rule(asyncMethods)), 'HEDDLE_GAP', /query: it is not/);
    expect(explain(install(store(), rule(and(asyncMethods, not('query')))))).toHaveLength(2);
  });
});

it('refuses a class woven in place that has an arrow field', () => {
  class Users {
    purge = () => {};
  }
  expectRefusal(() => weaveInPlace(Users, setUp().guard()), 'HEDDLE_GAP', /Users.purge.*a method/);
});

it('refuses a method that another decorator has turned into a getter', () => {
  class Users {}
  Object.defineProperty(Users.prototype, 'wipe', { configurable: true, get: () => () => {} });
  expectRefusal(() => setUp().guard()(Users), 'HEDDLE_GAP', /Users.wipe.*below that decorator/);
});
