import { defineAspect } from '@heddle/core';
import { Injectable, Scope } from '@nestjs/common';
import { DiscoveryModule, DiscoveryService, NestFactory, Reflector } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { describe, expect, it } from 'vitest';
import { boot, moduleOf, QUIET, recorder, rootOf } from './support.js';

@Injectable()
class OrderService {
  #count = 0;
  place() {
    return this.count();
  }
  count() {
    return ++this.#count;
  }
}

describe('what a factory gives', () => {
  const giving = (value) => ({ providers: [{ provide: 'it', useFactory: async () => value }] });

  it('is advised in each application, and never changed for others', async () => {
    const shared = new OrderService();
    const [first, second] = [recorder('OrderService.count'), recorder()];
    const one = await boot({ aspects: [first.aspect] }, giving(shared));
    const two = await boot({ aspects: [second.aspect] }, giving(shared));
    expect([one.get('it').count(), two.get('it').count(), shared.count()]).toEqual([1, 2, 3]);
    expect([first.calls, second.calls]).toEqual([['OrderService.count'], ['OrderService.count']]);
    expect(Object.getPrototypeOf(shared)).toBe(OrderService.prototype);
    expect(Reflect.ownKeys(shared)).toEqual([]);
  });

  it("runs the class's decorators once, and a bound method's advice", async () => {
    const [own, general] = [recorder(undefined, { order: -1 }), recorder()];
    class Mailer {
      constructor() {
        this.send = this.send.bind(this);
      }
      @defineAspect(own.aspect) queue() {}
      send() {}
    }
    const mailer = (await boot({ aspects: [general.aspect] }, giving(new Mailer()))).get('it');
    mailer.queue();
    mailer.send();
    expect([own.calls, general.calls]).toEqual([['Mailer.queue'], ['Mailer.queue', 'Mailer.send']]);
  });

  it.each([
    ['a Proxy', new Proxy(new OrderService(), { set: expect.unreachable })],
    ['a plain object', { count() {} }],
    ['a built-in object', new Map()],
    ['an instance that nothing matches', new (class Other {})()],
    ['null', null],
  ])('is handed on as it is, if it is %s', async (_, value) => {
    const { providers } = giving(value);
    const app = await boot(
      { aspects: [recorder().aspect] },
      { providers: [...providers, OrderService] },
    );
    expect(app.get('it') === value).toBe(true);
  });

  it('is advised in request scope', async () => {
    const { calls, aspect } = recorder('OrderService.count');
    const useFactory = () => new OrderService();
    const providers = [{ provide: OrderService, useFactory, scope: Scope.REQUEST }];
    (await (await boot({ aspects: [aspect] }, { providers })).resolve(OrderService)).count();
    expect(calls).toEqual(['OrderService.count']);
  });
});

describe('what is left alone', () => {
  it("includes values, Nest's own providers, modules and lifecycle hooks", async () => {
    class Job {
      onModuleInit() {}
      onApplicationBootstrap() {}
      onModuleDestroy() {}
      beforeApplicationShutdown() {}
      onApplicationShutdown() {}
      run() {}
    }
    const value = new OrderService();
    const { calls, aspect } = recorder();
    const providers = [Job, { provide: OrderService, useValue: value }];
    const Root = rootOf({ aspects: [aspect] }, { imports: [DiscoveryModule], providers });
    Root.prototype.describe = () => {};
    const app = await NestFactory.createApplicationContext(Root, QUIET);
    app.get(OrderService).place();
    app.get(Reflector).get('key', Job);
    app.get(DiscoveryService).getProviders();
    app.get(Root).describe();
    app.get(Job).run();
    await app.close();
    expect(calls).toEqual(['Job.run']);
    expect(app.get(OrderService)).toBe(value);
  });

  it("includes a class of Nest's packages in whichever module hands it on", async () => {
    class ConfigService {
      get() {}
    }
    const host = { providers: [{ provide: 'host', useClass: ConfigService }], exports: ['host'] };
    const handOn = { provide: 'config', inject: ['host'], useFactory: (config) => config };
    const imports = [moduleOf(host, 'ConfigHostModule')];
    const { calls, aspect } = recorder();
    const providers = [handOn, ConfigService, OrderService];
    const app = await boot({ aspects: [aspect] }, { imports, providers });
    app.get('config').get();
    app.get(ConfigService).get();
    app.get(OrderService).count();
    expect(calls).toEqual(['OrderService.count']);
  });

  it.each(['GraphQLModule', 'ConfigModule', 'ScheduleModule'])(
    "does not include a provider in the application's own %s",
    async (name) => {
      const { calls, aspect } = recorder();
      const imports = [moduleOf({ providers: [OrderService] }, name)];
      (await boot({ aspects: [aspect] }, { imports })).get(OrderService).count();
      expect(calls).toEqual(['OrderService.count']);
    },
  );

  it('does not include a hook that a pointcut names', async () => {
    class Job {
      onModuleInit() {}
    }
    const { calls, aspect } = recorder('Job.onModuleInit');
    await boot({ aspects: [aspect] }, { providers: [Job] });
    expect(calls).toEqual(['Job.onModuleInit']);
  });

  class FakeService {
    place = () => 'fake';
    count() {}
  }
  const mocks = [
    ['useValue', new FakeService()],
    ['useClass', FakeService],
    ['useFactory', { factory: () => new FakeService() }],
  ];
  describe.each([
    ['a class', OrderService],
    ['a factory', { provide: OrderService, useFactory: () => new OrderService() }],
  ])('in place of %s', (_, provider) => {
    it.each(mocks)(
      'includes a mock from %s, though a pointcut names the real class',
      async (how, mock) => {
        const { calls, aspect } = recorder(['OrderService.place', 'count']);
        const root = rootOf({ aspects: [aspect] }, { providers: [provider] });
        const builder = Test.createTestingModule({ imports: [root] }).overrideProvider(
          OrderService,
        );
        const orders = (await builder[how](mock).compile()).get(OrderService);
        orders.count();
        expect([orders.place(), calls]).toEqual(['fake', []]);
      },
    );
  });
});
