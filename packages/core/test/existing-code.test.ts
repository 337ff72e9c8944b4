import { createWeaver, defineAspect, explain, weave, weaveInPlace, within } from '@heddle/core';
import { effect, reactive } from '@vue/reactivity';
import { describe, expect, it } from 'vitest';
import { expectRefusal, marker, passThrough } from './support/aspects.js';
import { installs } from './support/installs.js';

describe.each([
  ['weave', (Point, aspect) => weave({ Point }, aspect).Point],
  ['weaveInPlace', (Point, aspect) => weaveInPlace({ Point }, aspect).Point],
  ['weave of the function', weave],
  ['a weaver', (Point, aspect) => createWeaver(aspect).weaveFunction(Point)],
])('a constructor function under %s', (_title, install) => {
  it('is advised and constructs, also for a subclass, and when it is hot', () => {
    function Point(x) {
      if (!new.target) return 'called';
      Object.assign(this, { x, made: new.target });
    }
    const log = [];
    const Woven = install(Point, marker(log, 'a'));
    class Corner extends Woven {}
    expect(new Woven(1)).toEqual({ x: 1, made: Point });
    for (let call = 0; call < 1100; call++) Woven();
    expect([new Woven(1) instanceof Point, new Corner(2).made, Woven()]).toEqual([
      true,
      Corner,
      'called',
    ]);
    expect(log).toHaveLength(1104);
  });
});

it.each([
  ['a function', (app) => weave(app, passThrough())],
  ['a function in a property', (app) => weave({ app }, passThrough()).app],
])('sends a new property of %s on to it', (_title, install) => {
  const app = () => app.setting;
  const woven = install(app);
  woven.setting = 'on';
  expect([woven(), Object.keys(woven)]).toEqual(['on', ['setting']]);
  expect(Object.prototype.toString.call(woven)).toBe('[object Function]');
});

it("stays reactive and advised inside Vue's reactive()", () => {
  const [log, shown] = [[], []];
  class Counter {
    count = 0;
    add() {
      this.count++;
      return this;
    }
  }
  const counter = reactive(weave(new Counter(), marker(log, 'a')));
  effect(() => shown.push(counter.count));
  counter.add().add();
  expect([shown, log.length]).toEqual([[0, 1, 2], 2]);
});

it("reaches built-in state from inside Vue's reactive()", () => {
  expect(reactive({ date: weave(new Date(5), passThrough()) }).date.getTime()).toBe(5);
});

it('shows advice the new object as its target', () => {
  const targets = [];
  function Point() {
    this.x = 1;
  }
  const Woven = weave(Point, { name: 'a', after: ({ target }) => void targets.push(target) });
  expect(new Woven()).toBe(targets[0]);
});

it('matches within() on a class whose constructor property a mixin has overwritten', () => {
  class Redis {
    get() {}
  }
  Redis.prototype.constructor = class Emitter {};
  expect(explain(weave(new Redis(), passThrough('a', { pointcut: within(Redis) })))).toHaveLength(
    1,
  );
});

it('knows the class of a decorated method after an early call on a foreign object', () => {
  const seen = [];
  const note = defineAspect({
    name: 'note',
    perMethod: ({ label }) => ({
      before: ({ method }) => void seen.push([label, method.className]),
    }),
  });
  class Job {
    @note run() {}
  }
  Job.prototype.run.call({});
  new Job().run();
  expect(seen[1]).toEqual(['Job.run', 'Job']);
});

it('keeps the instance of an arrow field that was copied to another object', () => {
  const targets = [];
  const note = defineAspect({ name: 'note', before: ({ target }) => void targets.push(target) });
  class Job {
    @note run = () => {};
  }
  const job = new Job();
  weaveInPlace({ run: job.run }, passThrough()).run();
  expect(targets[0]).toBe(job);
});

it('runs an aspect once if it is added above a foreign wrapper after the first call', () => {
  const log = [];
  const aspect = marker(log, 'a');
  class Job {
    @aspect run() {}
  }
  new Job().run();
  const { run } = Job.prototype;
  Job.prototype.run = function () {
    return run.call(this);
  };
  aspect(Job);
  new Job().run();
  expect(log).toEqual(['a:run', 'a:run']);
});

describe('text in the source', () => {
  // The test's own compiler would drop comments and rewrite private members.
  const { runInThisContext } = process.getBuiltinModule('node:vm');
  const instanceOf = (members) => new (runInThisContext(`(class Page { ${members} })`))();
  const selfCalls = (members) => weave(instanceOf(members), [], { selfCalls: true });
  const substitution = (code) => `\`$\{${code}}\``;

  it.each([
    "a() { return 'index.#top'; }",
    'a() { return `a.#b`; }',
    `a() { return ${substitution("{ b: '}.#c' }.b")} + 'x.#y'; }`,
    'a() { /* this.#old */ } // __classPrivateFieldGet(this\n',
    'a(b) { if (b) /a.#b/.test(b); return /[/]c.#d/; }',
    'static #count; a() { return Page.#count; }',
    'a() {} // { [native code]\n',
  ])('is no private state: %s', (members) => {
    expect(selfCalls(members).a).toBeTypeOf('function');
  });

  it.each([
    "#b; a() { return '//' + this.#b; }",
    `#b; a() { return ${substitution('this.#b')}; }`,
    '#b; a(c) { return c++ / this.#b / 2; }',
    "#b; a() { return /'/.test(this?.#b); }",
  ])('hides no private state: %s', (members) => {
    expectRefusal(() => selfCalls(members), 'HEDDLE_PRIVATE_STATE', /Page/);
  });

  it('does not let a misspelt key pass', () => {
    const define = () => defineAspect({ name: 'a', before: () => 'log this call', onError() {} });
    expectRefusal(define, 'HEDDLE_INVALID_ASPECT', /"onError"/);
  });
});

describe.each(installs)('under %s', (_title, install) => {
  it('a call gives the same before and after the method is hot', () => {
    const shop = install(
      class {
        count(...args) {
          return args.length;
        }
      },
      [passThrough(), marker([], 'a')],
    );
    const counts = () => [shop.count(), shop.count(1, undefined), shop.count(...Array(20))];
    expect(new Set(Array.from({ length: 400 }, () => counts().join()))).toEqual(
      new Set(['0,2,20']),
    );
  });

  it('a frame names its method and its aspect, cold and hot, with no number that changes', () => {
    class Vault {
      open(depth) {
        return depth && new Error().stack;
      }
    }
    const vault = install(Vault, [passThrough('outer'), passThrough('inner')]);
    const frames = () => {
      // Vitest's own formatter renames frames.
      const { prepareStackTrace } = Error;
      Error.prepareStackTrace = undefined;
      const stack = vault.open(1);
      Error.prepareStackTrace = prepareStackTrace;
      expect(stack).not.toMatch(/heddle:\d/);
      return stack.match(/Vault\.open\/\w+\.run/g);
    };
    const expected = ['Vault.open/inner.run', 'Vault.open/outer.run'];
    expect(frames()).toEqual(expected);
    for (let call = 0; call < 1100; call++) vault.open(0);
    expect(frames()).toEqual(expected);
  });
});
