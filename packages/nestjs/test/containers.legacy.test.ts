import 'reflect-metadata';
import { defineAspect } from '@heddle/core';
import { Inject, Injectable } from '@nestjs/common';
import { asClass, asValue, createContainer } from 'awilix';
import * as inversify from 'inversify';
import * as tsyringe from 'tsyringe';
import { describe, expect, it } from 'vitest';
import { boot } from './support.js';

const guard = defineAspect({
  name: 'rule',
  guard: true,
  before() {
    throw new Error('denied');
  },
});

function expectGuarded(prices) {
  expect(prices.currency).toBe('EUR');
  expect(() => prices.quote()).toThrow('denied');
}

describe('a class with a guard gets its dependencies', () => {
  it("from NestJS, with the guard above or below Nest's decorator", async () => {
    @guard
    @Injectable()
    class Above {
      constructor(@Inject('currency') readonly currency) {}
      quote = () => {};
    }
    @Injectable()
    @guard
    class Below {
      constructor(@Inject('currency') readonly currency) {}
      quote() {}
    }
    @Injectable()
    class Child extends Below {
      quote = () => {};
    }
    const types = [Above, Below, Child];
    const currency = { provide: 'currency', useValue: 'EUR' };
    const app = await boot({ aspects: [] }, { providers: [...types, currency] });
    for (const type of types) expectGuarded(app.get(type));
  });

  it("from Inversify, with the guard above or below Inversify's decorator", () => {
    @guard
    @inversify.injectable()
    class Above {
      constructor(@inversify.inject('currency') readonly currency) {}
      quote = () => {};
    }
    @inversify.injectable()
    @guard
    class Below {
      constructor(@inversify.inject('currency') readonly currency) {}
      quote = () => {};
    }
    const container = new inversify.Container();
    container.bind('currency').toConstantValue('EUR');
    for (const type of [Above, Below]) {
      container.bind(type).toSelf();
      expectGuarded(container.get(type));
    }
  });

  it('from tsyringe, as one instance', () => {
    @tsyringe.singleton()
    @guard
    class Prices {
      constructor(@tsyringe.inject('currency') readonly currency) {}
      quote = () => {};
    }
    const container = tsyringe.container.register('currency', { useValue: 'EUR' });
    expectGuarded(container.resolve(Prices));
    expect(container.resolve(Prices)).toBe(container.resolve(Prices));
  });

  it.each([
    ['CLASSIC', (currency) => currency],
    ['PROXY', (cradle) => cradle.currency],
  ])('from awilix in %s mode', (injectionMode, read) => {
    @guard
    class Prices {
      constructor(currency) {
        this.currency = read(currency);
      }
      quote = () => {};
    }
    const container = createContainer({ injectionMode });
    container.register({ currency: asValue('EUR'), prices: asClass(Prices) });
    expectGuarded(container.resolve('prices'));
  });
});
