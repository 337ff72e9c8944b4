import { inspect } from 'node:util';
import { getters, setters, targetOf, weave, weaveInPlace } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker, passThrough } from './support/aspects.js';
import { installs, transparentInstalls } from './support/installs.js';

const everything = () => passThrough('all', { pointcut: () => true });

describe.each(transparentInstalls)('%s', (_title, install) => {
  it.each([
    ['methods', () => passThrough()],
    ['every member', everything],
  ])('keeps #private members working with advice on %s', (_scope, aspect) => {
    const account = install(
      class {
        #balance = 0;
        get balance() {
          return this.#balance;
        }
        set balance(amount) {
          this.#balance = amount;
        }
        deposit(amount) {
          this.#balance += amount;
        }
        *[Symbol.iterator]() {
          yield this.#balance;
        }
      },
      aspect(),
    );
    account.balance = 5;
    account.deposit(2);
    expect([account.balance, ...account]).toEqual([7, 7]);
  });

  it('keeps a Map subclass working, and advises what it inherits', () => {
    const log = [];
    const map = install(class extends Map {}, [marker(log, 'a'), everything()]);
    expect(map.set('a', 1).set('b', 2)).toBe(map);
    expect([map.size, map.get('a'), ...map]).toEqual([2, 1, ['a', 1], ['b', 2]]);
    expect(log).toEqual(['a:set', 'a:set', 'a:get']);
  });

  it('advises getters and setters only when asked', () => {
    const log = [];
    const box = install(
      class {
        get size() {
          return this.stored;
        }
        set size(value) {
          this.stored = value;
        }
      },
      [
        marker(log, 'default'),
        marker(log, 'get', { pointcut: getters('size') }),
        { name: 'double', pointcut: setters(), around: ({ args }, go) => go([args[0] * 2]) },
      ],
    );
    box.size = 2;
    expect(box.size).toBe(4);
    expect(log).toEqual(['get:size']);
  });

  it('looks like the target', () => {
    class Repo {
      rows = [1];
      save() {}
    }
    const repo = install(Repo, passThrough());
    expect(repo.save).toBe(repo.save);
    expect(repo.constructor).toBe(Repo);
    expect(repo).toBeInstanceOf(Repo);
    expect({ ...repo }).toEqual({ rows: [1] });
    expect(JSON.stringify(repo)).toBe('{"rows":[1]}');
    expect(inspect(repo)).toBe('Repo { rows: [ 1 ] }');
  });
});

describe.each(installs)('%s', (_title, install) => {
  it("keeps a method's name, length, properties and metadata", () => {
    class Mailer {
      async send(_to, _from, _subject, _body) {}
    }
    Mailer.prototype.send.route = '/send';
    Reflect.defineMetadata('role', 'clerk', Mailer.prototype.send);
    const { send } = install(Mailer, passThrough());
    expect([send.name, send.length, { ...send }]).toEqual(['send', 4, { route: '/send' }]);
    expect(Reflect.getOwnMetadata('role', send)).toBe('clerk');
    expect(send.constructor.name).toBe('AsyncFunction');
  });

  it('passes on every argument, however many parameters the method has', () => {
    // biome-ignore-start lint/complexity/noArguments: it shows how many were passed
    class Echo {
      none() {
        return [...arguments];
      }
      one(_a) {
        return [...arguments];
      }
      two(_a, _b) {
        return [...arguments];
      }
      three(_a, _b, _c) {
        return [...arguments];
      }
    }
    // biome-ignore-end lint/complexity/noArguments: it shows how many were passed
    const echo = install(Echo, passThrough());
    for (const [length, name] of ['none', 'one', 'two', 'three'].entries()) {
      expect([echo[name].name, echo[name].length]).toEqual([name, length]);
      for (const args of [[], [undefined], [1, 2], [1, 2, 3], [1, 2, 3, 4, undefined]]) {
        expect(echo[name](...args)).toStrictEqual(args);
      }
    }
  });

  it('advises a fluent chain that starts with an unadvised method', async () => {
    const log = [];
    const builder = install(
      class {
        a() {
          return this;
        }
        async later() {
          return this;
        }
        b() {
          return this;
        }
        c() {}
      },
      marker(log, 'x', { pointcut: ['b', 'c'] }),
    );
    builder.a().b().c();
    expect(await builder.later()).toBe(builder);
    expect(log).toEqual(['x:b', 'x:c']);
  });

  it('treats a hostile name as text', () => {
    const name = "'); throw 1; /*\n`\\";
    const log = [];
    const Odd = { [name]: class {} }[name];
    Odd.prototype[name] = () => 1;
    expect(install(Odd, marker(log, name))[name]()).toBe(1);
    expect(log).toEqual([`${name}:${name}`]);
  });
});

describe('a weave proxy', () => {
  it('works on a Map, a Date and an array', () => {
    const [map, date, list] = [new Map([[1, 2]]), new Date(5), [3, 1]].map((target) =>
      weave(target, passThrough()),
    );
    expect([map.size, [...map], inspect(map)]).toEqual([1, [[1, 2]], 'Map(1) { 1 => 2 }']);
    expect([date.getTime(), +date, JSON.stringify(date)]).toEqual([
      5,
      5,
      JSON.stringify(new Date(5)),
    ]);
    expect([Array.isArray(list), JSON.stringify(list.sort()), list.length]).toEqual([
      true,
      '[1,3]',
      2,
    ]);
  });

  it.each(['before weaving', 'after weaving', 'through the proxy'])(
    'advises a target that is frozen %s',
    (when) => {
      const log = [];
      const target = { rate: 2, apply: (amount) => amount * 2 };
      if (when === 'before weaving') Object.freeze(target);
      const proxy = weave(target, marker(log, 'a'));
      Object.freeze(when === 'through the proxy' ? proxy : target);
      expect([proxy.apply(1), Object.isFrozen(proxy), proxy.apply(2)]).toEqual([2, true, 4]);
      expect(Object.keys(proxy)).toEqual(['rate', 'apply']);
      expect(log).toEqual(['a:apply', 'a:apply']);
      expectRefusal(() => weaveInPlace(target, passThrough()), 'HEDDLE_INVALID_TARGET', /frozen/);
    },
  );

  it('leaves the target unadvised, and its calls to itself too', () => {
    const log = [];
    const create = () => ({
      outer() {
        this.inner();
      },
      inner() {},
    });
    const target = create();
    weave(target, marker(log, 'plain')).outer();
    target.outer();
    weave(create(), marker(log, 'self'), { selfCalls: true }).outer();
    expect(log).toEqual(['plain:outer', 'self:outer', 'self:inner']);
  });

  it('leaks its target through no property and no descriptor', () => {
    const log = [];
    const target = {
      get self() {
        return this;
      },
      run() {},
    };
    target.stored = target;
    const proxy = weave(target, marker(log, 'a'));
    expect(proxy.self).toBe(proxy);
    expect(proxy.stored).toBe(proxy);
    Object.getOwnPropertyDescriptor(proxy, 'run').value();
    ({ ...proxy }).run();
    expect(log).toEqual(['a:run', 'a:run']);
  });

  it('runs a detached method on its target, and a borrowed one on the borrower', () => {
    class Cell {
      #value;
      constructor(value) {
        this.#value = value;
      }
      read() {
        return this.#value;
      }
    }
    const [a, b] = [1, 2].map((value) => weave(new Cell(value), passThrough()));
    const { read } = a;
    expect([read(), read.call(b), read.call(new Cell(3))]).toEqual([1, 2, 3]);
  });

  it('advises a method that is added or replaced later', () => {
    const log = [];
    const target = { run: () => 1 };
    const proxy = weave(target, marker(log, 'a'));
    proxy.run();
    Object.assign(target, { run: () => 2, added: () => 3 });
    expect([proxy.run(), proxy.added()]).toEqual([2, 3]);
    expect(log).toEqual(['a:run', 'a:run', 'a:added']);
  });

  it('leaves alone a class in a property, and a function from a getter', () => {
    const callback = () => {};
    const proxy = weave(
      {
        Model: Map,
        get callback() {
          return callback;
        },
      },
      passThrough(),
    );
    expect(proxy.Model).toBe(Map);
    expect(proxy.callback).toBe(callback);
  });

  it("advises the methods of somebody else's Proxy", () => {
    const log = [];
    const magic = new Proxy({}, { get: (_target, key) => () => key });
    expect(weave(magic, marker(log, 'a')).anything()).toBe('anything');
    expect(log).toEqual(['a:anything']);
  });

  it('merges with the proxy that it is given', () => {
    const log = [];
    const [a, b] = [marker(log, 'a'), marker(log, 'b')];
    const target = { run() {} };
    const inner = weave(target, a);
    const outer = weave(inner, [b, a]);
    outer.run();
    inner.run();
    expect(log).toEqual(['b:run', 'a:run', 'a:run']);
    expect(targetOf(outer)).toBe(inner);
  });
});

describe('a lone function', () => {
  it('keeps its this, name and length, and merges when it is woven again', () => {
    const log = [];
    const a = marker(log, 'a');
    function scale(by, _unused) {
      return this.size * by;
    }
    const woven = weave(weave(scale, a), [marker(log, 'b'), a]);
    expect([woven.call({ size: 2 }, 3), woven.name, woven.length]).toEqual([6, 'scale', 2]);
    expect(log).toEqual(['b:scale', 'a:scale']);
  });
});
