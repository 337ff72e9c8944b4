import { authenticated, authorize, runAs } from '@heddle/auth';
import { not, weave } from '@heddle/core';
import { createClient, get } from '@heddle/http';
import { provided } from '@heddle/nestjs';
import { connect, expose } from '@heddle/rpc';
import { callsOf, mock } from '@heddle/testing';
import { Inject, Injectable, Optional } from '@nestjs/common';
import { ModuleRef, NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { ClsModule, ClsService, InjectableProxy } from 'nestjs-cls';
import { describe, expect, it, vi } from 'vitest';
import { boot, closing, expectFailure, moduleOf, QUIET, recorder, rootOf } from './support.js';

class PayService {
  read() {
    return 'salaries';
  }
}
class OrderService {
  place() {}
}

const DENIED = expect.objectContaining({ code: 'HEDDLE_UNAUTHENTICATED' });
const UNGUARDED = 'HEDDLE_UNGUARDED_PROVIDER';
const ruleOn = (pointcut) => ({ aspects: [authorize(authenticated, { pointcut })] });
const guarding = (pointcut, ...providers) =>
  boot(ruleOn(pointcut), { providers: [OrderService, ...providers] });

function expectGuarded(read) {
  expect(read).toThrow(DENIED);
  expect(runAs({ id: 'ann' }, read)).toBe('salaries');
}

describe('useValue', () => {
  it.each([
    ['an instance', '*Service.*', new PayService()],
    ['an instance that the pointcut names', 'PayService.read', new PayService()],
    ['a promise of one', '*Service.*', Promise.resolve(new PayService())],
  ])('is guarded for all who get it, if it is %s', async (_, pointcut, useValue) => {
    const holder = { provide: 'holder', inject: ['it'], useFactory: (it) => ({ it }) };
    const alias = { provide: 'alias', useExisting: 'it' };
    const app = await guarding(pointcut, { provide: 'it', useValue }, holder, alias);
    for (const it of [app.get('it'), app.get('alias'), app.get('holder').it]) {
      expectGuarded(() => it.read());
    }
    expect((await useValue).read()).toBe('salaries');
  });

  it.each(['OrderService.*', not('PayService.*')])(
    'stays the same object if no guard matches it: %#',
    async (pointcut) => {
      const useValue = new PayService();
      expect((await guarding(pointcut, { provide: 'it', useValue })).get('it')).toBe(useValue);
    },
  );

  it('stops the boot if an aspect injects it', () => {
    const providers = [{ provide: 'it', useValue: new PayService() }];
    const imports = [moduleOf({ providers, exports: ['it'] })];
    const aspects = [{ inject: ['it'], useFactory: () => authorize(authenticated) }];
    return expectFailure(() => boot({ imports, aspects }), UNGUARDED, /an aspect depends on it/);
  });
});

describe.each([
  ['useValue', (useValue) => ({ provide: 'it', useValue })],
  ['useFactory', (value) => ({ provide: 'it', useFactory: () => value })],
])('from %s', (_, giving) => {
  it('a call from an open method to a guarded one is checked', async () => {
    class Report extends PayService {
      summary() {
        return this.read();
      }
    }
    const report = (await guarding('Report.read', giving(new Report()))).get('it');
    expectGuarded(() => report.summary());
  });

  it('the boot stops if no proxy can see such a call, and only then', async () => {
    class Quiet extends PayService {
      #count = 0;
      count() {
        return this.#count;
      }
    }
    class Report extends Quiet {
      summary() {
        return this.read();
      }
    }
    const start = () => guarding('read', giving(new Report()));
    await expectFailure(start, UNGUARDED, /method of Report that may call a guarded one/);
    expect((await guarding('read', giving(new Quiet()))).get('it').count()).toBe(0);
  });

  it.each([
    ['a Proxy', () => new Proxy(new PayService(), {}), 'it'],
    ['what weave() returned', () => weave(new PayService(), recorder().aspect), 'it'],
    ['a Proxy that hides its class', () => new Proxy({}, {}), PayService],
    ['an RPC stub', () => connect({ name: 'PayService' }), 'it'],
  ])('%s stops the boot if a guard matches it', async (_, make, provide) => {
    const provider = { ...giving(make()), provide };
    const message = /"authorize" matches PayService in AppModule.*given as a proxy/;
    await expectFailure(() => guarding('*Service.*', provider), UNGUARDED, message);
    await guarding(not('PayService.*'), provider);
  });

  it('a stub, a client and a mock get no call from the lifecycle hooks', async () => {
    const { calls, aspect } = recorder();
    closing(await expose({ place: async () => 7 }, { name: 'orders', methods: ['place'] }));
    const fetch = vi.fn(async () => Response.json(['Blue']));
    const values = {
      stub: connect({ name: 'orders', aspects: [aspect] }),
      client: createClient({ baseUrl: 'http://127.0.0.1', fetch }, { list: get('/albums') }),
      mocked: mock({ strict: true }),
    };
    const providers = Object.entries(values).map(([provide, it]) => ({ ...giving(it), provide }));
    const app = await NestFactory.createApplicationContext(rootOf({}, { providers }), QUIET);
    expect([await app.get('stub').place(), await app.get('client').list()]).toEqual([7, ['Blue']]);
    await app.close();
    expect([calls, fetch.mock.calls.length, callsOf(values.mocked)]).toEqual([
      ['orders.place'],
      1,
      [],
    ]);
  });
});

it("leaves Nest's values and data alone, and guards once what is handed on", async () => {
  const handOn = (token) => ({
    provide: `${token} again`,
    inject: [token],
    useFactory: (it) => it,
  });
  const map = new Map();
  const providers = [
    { provide: 'made', useFactory: () => new PayService() },
    { provide: 'given', useValue: new PayService() },
    { provide: 'class', useClass: PayService },
    { provide: 'map', useValue: map },
    ...['made', 'given', 'class'].map(handOn),
  ];
  const { calls, aspect } = recorder(undefined, { guard: true });
  const app = await boot({ aspects: [aspect] }, { providers });
  expect(app.get(ModuleRef).get('map', { strict: false })).toBe(map);
  for (const token of ['made', 'given', 'class']) app.get(`${token} again`).read();
  expect(calls).toEqual(Array(3).fill('PayService.read'));
});

it.each([
  ['a class', PayService],
  ['a value', { provide: PayService, useValue: new PayService() }],
])('leaves a mock from overrideProvider open, in place of %s', async (_, provider) => {
  for (const fake of [new PayService(), mock({ extends: PayService })]) {
    const root = rootOf(ruleOn('PayService.read'), { providers: [provider] });
    const builder = Test.createTestingModule({ imports: [root] });
    const testing = await builder.overrideProvider(PayService).useValue(fake).compile();
    expect(testing.get(PayService) === fake).toBe(true);
  }
});

describe('moduleRef.create()', () => {
  it('makes a guarded instance, with its fields and all that it injects', async () => {
    @Injectable()
    class BonusService extends PayService {
      arrow = () => 'salaries';
      constructor(
        readonly orders: OrderService,
        @Optional() @Inject('absent') readonly absent,
      ) {
        super();
      }
    }
    const providers = [OrderService, { provide: 'ref', useExisting: ModuleRef }];
    const app = await boot({ aspects: [authorize(authenticated)] }, { providers });
    const bonus = await app.get('ref').create(BonusService);
    expectGuarded(() => bonus.read());
    expectGuarded(bonus.arrow);
    expect(bonus.constructor).toBe(BonusService);
    expect(bonus.orders).toBe(app.get(OrderService));
    expect(provided(OrderService)(bonus)).toBe(bonus.orders);
  });

  it('stops the boot if it runs before the guard is made', () => {
    const useFactory = async (moduleRef) => {
      await moduleRef.create(PayService);
      return authorize(authenticated);
    };
    const start = () => boot({ aspects: [{ inject: [ModuleRef], useFactory }] });
    return expectFailure(start, UNGUARDED, /PayService.*before the aspects were ready/);
  });
});

describe('a proxy provider of nestjs-cls', () => {
  @InjectableProxy({ strict: true })
  class BonusService extends PayService {}

  const start = (pointcut, feature) =>
    boot(ruleOn(pointcut), {
      imports: [ClsModule.forRoot({ global: true }), feature()],
      providers: [OrderService],
    });
  function inRequest(app, work) {
    const cls = app.get(ClsService);
    return cls.run(() => cls.proxy.resolve().then(work));
  }
  const fromFactory = (provide) => () =>
    ClsModule.forFeatureAsync({ provide, useFactory: () => new PayService() });

  it.each([
    [BonusService, () => ClsModule.forFeature(BonusService), 'BonusService.read'],
    ['it', () => ClsModule.forFeatureAsync({ provide: 'it', useClass: BonusService }), 'Bonus*.*'],
  ])('is guarded if it is a class: %#', async (token, feature, pointcut) => {
    const app = await start([pointcut, 'place'], feature);
    await inRequest(app, () => expectGuarded(() => app.get(token).read()));
  });

  it('stops the boot if it is a factory, and its token is a guarded class', () =>
    expectFailure(() => start('PayService.*', fromFactory(PayService)), UNGUARDED, /PayService/));

  it('refuses each use if only a request shows the guarded class', async () => {
    const app = await start(['PayService*.*', 'Order*.*'], fromFactory('it'));
    const read = () => inRequest(app, () => app.get('it').read());
    for (const _ of [1, 2]) await expectFailure(read, UNGUARDED, /PayService/);
  });

  it('works if no guard matches it', async () => {
    const app = await start('OrderService.*', fromFactory('it'));
    expect(await inRequest(app, () => app.get('it').read())).toBe('salaries');
  });
});
