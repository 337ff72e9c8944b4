import {
  annotatedWith,
  createAnnotation,
  defineAspect,
  explain,
  weave,
  withMetadata,
} from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, passThrough } from '../support/aspects.js';

const Audited = createAnnotation('Audited');
const advised = (value) => explain(value).map(({ method }) => method);
const reading = defineAspect({
  name: 'reading',
  perMethod(method) {
    const found = [method.hasAnnotation(Audited), method.getAnnotation(Audited)];
    return { around: () => found };
  },
});

describe('an annotation', () => {
  it('is seen above and below the aspect', () => {
    class Service {
      @Audited('above') @reading a() {}
      @reading @Audited('below') b() {}
      @reading @Audited() c() {}
      @reading d() {}
    }
    const service = new Service();
    expect([service.a(), service.b(), service.c(), service.d()]).toEqual([
      [true, 'above'],
      [true, 'below'],
      [true, undefined],
      [false, undefined],
    ]);
  });

  it('is found on the method, then on what it overrides, then on the class', () => {
    class Parent {
      @Audited('parent') a() {}
      @Audited('parent') b() {}
    }
    @Audited('class')
    @reading
    class Child extends Parent {
      @Audited('own') a() {}
      b() {}
      c() {}
    }
    const child = new Child();
    expect([child.a()[1], child.b()[1], child.c()[1]]).toEqual(['own', 'parent', 'class']);
    expect(weave(new Parent(), reading).a()[1]).toBe('parent');
  });

  it('selects members for a class decorator and for weave, static and instance apart', () => {
    const audit = passThrough('audit', { pointcut: annotatedWith(Audited) });
    const define = (decorator) => {
      @decorator
      class Service {
        @Audited() marked() {}
        static marked() {}
        plain() {}
        @Audited() get size() {
          return 0;
        }
      }
      return Service;
    };
    expect(advised(define(audit))).toEqual(['marked', 'get size']);
    expect(advised(weave(new (define(() => {}))(), audit))).toEqual(['marked', 'get size']);
  });

  it('on a class selects its methods, also from above the aspect', () => {
    @Audited()
    @passThrough('audit', { pointcut: annotatedWith(Audited) })
    class Service {
      run() {}
      get size() {
        return 0;
      }
    }
    expect(advised(Service)).toEqual(['run']);
  });

  it('is not mistaken for another of the same name', () => {
    class Service {
      @createAnnotation('Audited')() run() {}
    }
    expect(weave(new Service(), reading).run()).toEqual([false, undefined]);
  });

  it('goes along when a mixin copies the method', () => {
    class Mixin {
      @Audited('above') @reading a() {}
      @Audited('alone') b() {}
    }
    class Host {}
    const { a, b } = Object.getOwnPropertyDescriptors(Mixin.prototype);
    Object.defineProperties(Host.prototype, { a, b });
    expect([new Host().a()[1], weave(new Host(), reading).b()[1]]).toEqual(['above', 'alone']);
  });

  it('needs its parentheses', () => {
    const define = () =>
      class {
        @Audited run() {}
      };
    expectRefusal(define, 'HEDDLE_INVALID_PLACEMENT', /write @Audited\(\)/);
  });
});

it('selects by metadata on a name and on a function, and lets advice read it', () => {
  class Service {
    byName() {}
    byFunction() {}
    plain() {}
  }
  Reflect.defineMetadata('role', 'clerk', Service.prototype, 'byName');
  Reflect.defineMetadata('role', 'admin', Service.prototype.byFunction);
  const service = weave(new Service(), {
    name: 'role',
    pointcut: withMetadata('role'),
    around: ({ method }) => method.getMetadata('role'),
  });
  expect([service.byName(), service.byFunction()]).toEqual(['clerk', 'admin']);
  expect(advised(service)).toEqual(['byName', 'byFunction']);
});
