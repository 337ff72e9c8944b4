import {
  and,
  asyncMethods,
  explain,
  findGaps,
  not,
  unweave,
  weave,
  weaveInPlace,
} from '@heddle/core';
import { describe, expect, it, vi } from 'vitest';
import { expectRefusal, marker, passThrough } from '../support/aspects.js';

const gapsOf = (value) =>
  findGaps(value)
    .map(({ method, reason }) => `${method}: ${reason}`)
    .sort();
const plain = (settings?) => passThrough('rule', settings);
const guard = (settings?) => plain({ guard: true, ...settings });

/** Turns a method into a getter that binds it, as `@autobind` does. */
function autobind({ prototype }, key) {
  const method = prototype[key];
  Object.defineProperty(prototype, key, {
    configurable: true,
    get() {
      return method.bind(this);
    },
  });
}

describe('findGaps', () => {
  it('lists what an aspect on a class misses, and runs none of its own getters', () => {
    const read = vi.fn();
    class Repository {
      purge = Object.assign(() => {}, { cancel() {} });
      client = Object.assign(() => {}, { get() {}, put() {}, post() {}, patch() {}, head() {} });
      constructor() {
        this.find = this.find.bind(this);
      }
      get size() {
        return read();
      }
      save() {}
      find() {}
      bound() {}
    }
    autobind(Repository, 'bound');
    plain()(Repository);
    class Users extends Repository {
      static create() {}
      save() {}
      wipe() {}
    }
    const common = ['bound: getter', 'save: override', 'wipe: new method'];
    expect(gapsOf(new Users())).toEqual([...common, 'purge: field'].sort());
    expect(gapsOf(Users)).toEqual([...common, 'static create: new method'].sort());
    expect(read).not.toHaveBeenCalled();
  });

  it('lists the override of a decorated method, unless it has a rule of its own', () => {
    class Parent {
      @plain() open() {}
      @plain() close() {}
    }
    class Child extends Parent {
      open() {}
      @plain() close() {}
      other() {}
    }
    expect(findGaps(Child)).toEqual([{ method: 'open', aspect: 'rule', reason: 'override' }]);
  });

  it.each([
    ['in place', weaveInPlace],
    ['behind a proxy', weave],
  ])(
    'lists what asyncMethods leaves out %s, unless that is left out by name',
    (_title, install) => {
      const create = () => ({ async save() {}, query: () => Promise.resolve(), size: () => 1 });
      const pointcut = and(asyncMethods, not('size'));
      expect(gapsOf(install(create(), plain({ pointcut })))).toEqual(['query: not async']);
    },
  );

  it('lists a method that was assigned later, and nothing once the aspect is off', () => {
    const Service = weaveInPlace(
      class {
        run() {}
      },
      plain(),
    );
    Service.prototype.late = () => {};
    expect(gapsOf(Service)).toEqual(['late: assigned later']);
    expect(gapsOf(unweave(Service))).toEqual([]);
  });

  it('lists nothing that the pointcut or perMethod leaves out', () => {
    const perMethod = ({ name }) => (name === 'findAll' ? undefined : { before() {} });
    const Parent = weaveInPlace(
      class {
        findAll() {}
        findOne() {}
      },
      { name: 'a', pointcut: 'find*', perMethod },
    );
    expect(
      gapsOf(
        class extends Parent {
          save() {}
        },
      ),
    ).toEqual([]);
  });
});

describe('an aspect that answers', () => {
  const cache = (settings?) => passThrough('cache', { answers: true, ...settings });
  const create = () => ({ read() {} });
  const hide = ({ prototype }) => {
    const { read } = prototype;
    prototype.read = function () {
      return read.call(this);
    };
  };
  const createGuarded = () => {
    class Reports {
      @guard() read() {}
    }
    return Reports;
  };

  it.each([
    ['in one list', () => weave(create(), [cache(), guard()])],
    ['by its order', () => weaveInPlace(create(), [guard(), cache({ order: -1 })])],
    ['on a deep proxy', () => weave(weave(create(), guard(), { deep: true }), cache()).read()],
    [
      'deep, on a proxy',
      () => weave({ a: weave(create(), guard()) }, cache(), { deep: true }).a.read(),
    ],
    [
      'on a property that holds a guarded function',
      () => weave({ read: weave(() => {}, guard()) }, cache()),
    ],
    ["on a proxy's method", () => weave(weave(create(), guard()).read, cache())],
    ['on a deep callable', () => weave(weave(create().read, guard(), { deep: true }), cache())],
    [
      'above it on a method',
      () => {
        class Reports {
          @cache() @guard() read() {}
        }
        return Reports;
      },
    ],
    [
      "above another library's wrapper",
      (Reports = createGuarded()) => [hide(Reports), weave(new Reports(), cache())],
    ],
  ])('is refused outside a guard: %s', (_title, install) => {
    expectRefusal(
      install,
      'HEDDLE_UNSAFE_ORDER',
      /on \S*read .*"cache" may answer.*(: rule, cache\.|higher one than "rule")/,
    );
  });

  it('runs inside a guard, also where its order takes it there', () => {
    const log = [];
    class Reports {
      @marker(log, 'rule', { guard: true }) read() {}
    }
    weave(new Reports(), marker(log, 'cache', { answers: true, order: 1 })).read();
    expect(log).toEqual(['rule:read', 'cache:read']);
  });

  it.each([
    ['on a proxy of a guarded class', (Reports) => weave(new Reports(), cache())],
    ['on a guarded class', (Reports) => cache()(Reports) ?? Reports],
  ])('is moved inside a guard from another place: %s', (_title, install) => {
    expect(explain(install(createGuarded()))).toEqual([
      { method: 'read', aspects: ['rule', 'cache'] },
    ]);
  });

  it.each(['gaurd', 'anwsers', 'identifys'])(
    'refuses the misspelt trait %s on an instance',
    (key) => {
      class Rule {
        name = 'rule';
        before() {}
      }
      const misspelt = Object.assign(new Rule(), { [key]: true });
      expectRefusal(() => weave(create(), misspelt), 'HEDDLE_INVALID_ASPECT', /Did you mean/);
    },
  );
});

describe('an aspect that overrides', () => {
  function setUp() {
    const log = [];
    const before = (who) => () => void log.push(who);
    const tx = (who, overrideKey?) =>
      marker(log, 'tx', { overrides: true, overrideKey, before: before(who) });
    return { log, tx };
  }

  it("on a subclass replaces its parent's, but not that of a method", () => {
    const { log, tx } = setUp();
    @tx('parent')
    class Parent {
      find() {}
      @tx('method') save() {}
    }
    @tx('child')
    class Child extends Parent {}
    [new Child().find(), new Child().save(), new Parent().find()];
    expect(log).toEqual(['child', 'method', 'parent']);
  });

  it.each([
    ['equal keys', 'a', 'a', ['method']],
    ['different keys', 'a', 'b', ['class', 'method']],
    ['functions that give equal keys', ({ a }) => a, ({ a }) => a, ['method']],
    ['functions that give different keys', ({ a }) => a, ({ b }) => b, ['class', 'method']],
    ['a key, and a function that gives it', 'a', ({ a }) => a, ['method']],
  ])('with %s', (_title, outer, inner, expected) => {
    const { log, tx } = setUp();
    @tx('class', outer)
    class Shop {
      a = 'a';
      b = 'b';
      @tx('method', inner) place() {}
    }
    new Shop().place();
    expect(log).toEqual(expected);
  });
});

it.each(['_Orders', 'Orders$1', '_Orders$12'])(
  'finds Orders once a bundler has named it %s',
  (name) => {
    const Renamed = {
      [name]: class {
        wipe() {}
      },
    }[name];
    const log = [];
    weave(new Renamed(), marker(log, 'rule', { pointcut: 'Orders.wipe' })).wipe();
    expect(log).toEqual(['rule:wipe']);
  },
);

it('lists the sync methods for an aspect that needs async ones, and offers the safe remedy first', () => {
  const pool = { size() {}, query() {}, async end() {}, connect() {} };
  expectRefusal(
    () => weave(pool, passThrough('tx', { needsAsync: true })),
    'HEDDLE_NEEDS_ASYNC',
    /size is not async. Nor are: query, connect. Leave out.*not\(\["size"\]\).*Declare the others async/,
  );
});
