import { asyncMethods, defineAspect, explain } from '@heddle/core';
import { describe, expect, it } from 'vitest';
import { expectRefusal, passThrough } from '../support/aspects.js';

describe('a legacy decorator', () => {
  it('lets advice read the design types of a method, not those of the constructor', () => {
    const types = defineAspect({
      name: 'types',
      around: ({ method }) => ['design:paramtypes', 'design:returntype'].map(method.getMetadata),
    });
    @types
    class Service {
      constructor(readonly created?: Date) {}
      @passThrough() find(_id: string, _limit: number): boolean {
        return true;
      }
      bare() {}
    }
    expect(new Service().find()).toEqual([[String, Number], Boolean]);
    expect(new Service().bare()).toEqual([undefined, undefined]);
  });

  it('knows from its return type that a method is async', () => {
    @passThrough('async', { pointcut: asyncMethods })
    class Service {
      @passThrough('own') load(): Promise<number> {
        return Promise.resolve(1);
      }
    }
    expect(explain(Service)[0].aspects).toEqual(['async', 'own']);
  });

  it('advises both halves of an accessor, as it cannot tell which it is on', () => {
    class Box {
      @passThrough() get size() {
        return 0;
      }
      set size(_value) {}
    }
    expect(explain(Box).map(({ method }) => method)).toEqual(['get size', 'set size']);
  });

  const aspect = passThrough('a');
  const toGetter = (_target, _key, { value }) => ({ configurable: true, get: () => value });

  it.each([
    [
      () => {
        class Button {
          @aspect click = () => {};
        }
        return Button;
      },
      /"a" on Button\.click.*Make it a method/,
    ],
    [
      () => {
        class Button {
          click(@aspect _event) {}
        }
        return Button;
      },
      /not on a parameter/,
    ],
    [
      () => {
        class Button {
          @aspect @toGetter click() {}
        }
        return Button;
      },
      /made the method an accessor. Put the aspect below/,
    ],
  ])('refuses placement %# when the class is defined', (define, message) => {
    expectRefusal(define, 'HEDDLE_INVALID_PLACEMENT', message);
  });
});
