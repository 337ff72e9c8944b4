import { authenticated, authorize } from '@heddle/auth';
import { not } from '@heddle/core';
import { HeddleModule } from '@heddle/nestjs';
import { Inject, Injectable, Scope } from '@nestjs/common';
import { LazyModuleLoader, NestFactory, REQUEST } from '@nestjs/core';
import { Injector } from '@nestjs/core/injector/injector.js';
import { InstanceLoader } from '@nestjs/core/injector/instance-loader.js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { boot, expectFailure, moduleOf, QUIET, recorder, rootOf } from './support.js';

@Injectable()
class OrderService {
  place() {}
}
const orders = { providers: [OrderService] };
const INCOMPLETE = 'HEDDLE_WEAVING_INCOMPLETE';

describe('a wrong option', () => {
  it.each([
    [{ aspect: [] }, /unknown option "aspect". Did you mean "aspects"/],
    [{ aspects: recorder().aspect }, /"aspects" must be an array/],
    [{ aspects: [[undefined]] }, /aspects\[0\]\[0\] must be an aspect.*cycle of imports/],
    [{ aspects: [authorize] }, /If it makes an aspect, call it/],
    [{ aspects: [{ useFactory() {}, injects: [] }] }, /aspects\[0\]: unknown option "injects"/],
    [{ include: [] }, /one or more module classes/],
    [{ include: [OrderService] }, /one or more module classes/],
    [{ include: [moduleOf({}, 'Absent')] }, /lists Absent, which the application does not import/],
    [{ context: 'user' }, /"context" must be a function/],
    [{ imports: [HeddleModule.forRoot()] }, /import it once/],
  ])('stops the boot: %#', (options, message) =>
    expectFailure(() => boot(options, orders), 'HEDDLE_INVALID_OPTION', message),
  );

  it.each([
    [OrderService, /OrderService: An aspect: "name" must be/],
    [{ useFactory() {} }, /aspects\[0\]: Expected an aspect, but got undefined/],
  ])('names the entry that gives no aspect: %#', (entry, message) =>
    expectFailure(() => boot({ aspects: [entry] }), 'HEDDLE_INVALID_ASPECT', message),
  );

  it.each([
    ['twice', () => [HeddleModule.forRoot(), HeddleModule.forRoot()], /import it once/],
    ['without forRoot()', () => [HeddleModule], /not the bare class/],
  ])('is HeddleModule imported %s', (_, imports, message) => {
    const start = () =>
      NestFactory.createApplicationContext(moduleOf({ imports: imports() }), QUIET);
    return expectFailure(start, 'HEDDLE_INVALID_OPTION', message);
  });

  it('is HeddleModule in a lazy module', async () => {
    const app = await NestFactory.createApplicationContext(moduleOf({}), QUIET);
    const load = () => app.get(LazyModuleLoader).load(() => rootOf({}));
    await expectFailure(load, 'HEDDLE_INVALID_OPTION', /in the root module/);
  });

  @Injectable()
  class Asks {
    constructor(@Inject(REQUEST) readonly request) {}
  }
  @Injectable({ scope: Scope.REQUEST })
  class Scoped {}
  it.each([
    [Asks, /aspect Asks is request-scoped \(Asks > REQUEST\)/],
    [Scoped, /aspect Scoped is request-scoped/],
  ])('is a request-scoped aspect: %#', (aspect, message) =>
    expectFailure(() => boot({ aspects: [aspect] }), 'HEDDLE_REQUEST_SCOPED_ASPECT', message),
  );
});

describe('a version of Nest on which weaving cannot be trusted', () => {
  function replace(object, key, make) {
    const original = object[key];
    object[key] = make(original);
    onTestFinished(() => {
      object[key] = original;
    });
  }

  it('stops the boot if Nest makes instances by another way', () => {
    replace(InstanceLoader.prototype, 'createInstances', () => {
      return function (modules) {
        return Promise.all([...modules.values()].map((it) => this.createInstancesOfProviders(it)));
      };
    });
    return expectFailure(() => boot({}), 'HEDDLE_UNSUPPORTED_NEST', /without asking Heddle/);
  });

  it('stops the boot if Nest does not construct the subclass', () => {
    replace(Injector.prototype, 'instantiateClass', (original) => {
      return function (instances, wrapper, ...rest) {
        return original.call(this, instances, Object.create(wrapper), ...rest);
      };
    });
    return expectFailure(() => boot({}), 'HEDDLE_UNSUPPORTED_NEST', /ignores woven classes/);
  });

  it('refuses forRoot() if a private method is gone', async () => {
    replace(Injector.prototype, 'instantiateClass', () => undefined);
    vi.resetModules();
    const fresh = await import('@heddle/nestjs');
    expect(() => fresh.HeddleModule.forRoot()).toThrow(/has no Injector.instantiateClass/);
  });
});

describe('the check at boot', () => {
  class Vault {
    @authorize(authenticated) open() {}
  }
  class Leaky extends Vault {
    override open() {}
  }
  class Arrows {
    open = () => {};
    close() {}
  }
  class Holder {
    constructor(@Inject(Arrows) readonly arrows) {}
  }

  it.each([
    ['OrderService.plase', /no target has the method "OrderService.plase"/],
    ['*Servise.*', /"recorder" advises nothing.\n.*allowUnmatched/],
  ])('refuses the pointcut %s', (pointcut, message) =>
    expectFailure(
      () => boot({ aspects: [recorder(pointcut).aspect] }, orders),
      INCOMPLETE,
      message,
    ),
  );

  it('says why a class that a pointcut names is left alone', () => {
    const providers = [{ provide: OrderService, useValue: new OrderService() }];
    const start = () => boot({ aspects: [recorder('OrderService.*').aspect] }, { providers });
    return expectFailure(start, INCOMPLETE, /left alone, because it is given with useValue/);
  });

  it.each([
    ['a class', Leaky],
    ['a factory', { provide: 'it', useFactory: () => new Leaky() }],
    ['request scope', { provide: 'it', useClass: Leaky, scope: Scope.REQUEST }],
  ])('names an override that has no rule, in %s', (_, provider) => {
    const start = () => boot({ allowUnmatched: true }, { providers: [provider] });
    return expectFailure(start, INCOMPLETE, /"authorize" misses Leaky.open: it overrides/);
  });

  it('names such an override in what an aspect depends on', () => {
    const imports = [moduleOf({ providers: [Leaky], exports: [Leaky] })];
    const aspects = [{ inject: [Leaky], useFactory: () => [] }];
    const start = () => boot({ imports, aspects, allowUnmatched: true });
    return expectFailure(start, INCOMPLETE, /misses Leaky.open/);
  });

  it.each([
    ['a class', Arrows],
    ['a factory', { provide: 'it', useFactory: () => new Arrows() }],
    ['transient scope', { provide: Arrows, useClass: Arrows, scope: Scope.TRANSIENT }, Holder],
  ])('names an arrow field that a guard misses, in %s', (_, ...providers) => {
    const start = () => boot({ aspects: [authorize(authenticated)] }, { providers });
    return expectFailure(start, INCOMPLETE, /misses Arrows.open: it is a function in a field/);
  });

  it('refuses every request-scoped instance with such a field', async () => {
    const providers = [{ provide: Arrows, useClass: Arrows, scope: Scope.REQUEST }];
    const app = await boot({ aspects: [authorize(authenticated)] }, { providers });
    for (const _ of [1, 2])
      await expectFailure(() => app.resolve(Arrows), INCOMPLETE, /Arrows.open/);
  });

  it('refuses a constructor that returns an object with no advice', () => {
    class Single {
      constructor() {
        // biome-ignore lint/correctness/noConstructorReturn: this is the case under test
        return Object.create(Single.prototype);
      }
      run() {}
    }
    const start = () => boot({ aspects: [recorder().aspect] }, { providers: [Single] });
    return expectFailure(start, INCOMPLETE, /constructor of Single returns another object/);
  });

  it('gives a remedy that works for a rule on a class with a lifecycle hook', async () => {
    const startWith = (options) => {
      @authorize(authenticated, options)
      class Job {
        onModuleInit() {}
        run() {}
      }
      return boot({}, { providers: [{ provide: 'job', useClass: Job }] });
    };
    await expectFailure(startWith, 'HEDDLE_GUARDED_HOOK', /pointcut: not\(\["onModuleInit"\]\)/);
    const app = await startWith({ pointcut: not(['onModuleInit']) });
    expect(() => app.get('job').run()).toThrow(expect.objectContaining({ method: 'Job.run' }));
  });

  it.each(['DEFAULT', 'REQUEST'])(
    'names a gap each time a lazy module loads: %s',
    async (scope) => {
      const loader = (await boot({})).get(LazyModuleLoader);
      const Lazy = moduleOf({
        providers: [{ provide: 'it', useClass: Leaky, scope: Scope[scope] }],
      });
      for (const _ of [1, 2])
        await expectFailure(() => loader.load(() => Lazy), INCOMPLETE, /misses Leaky.open/);
    },
  );

  it('refuses a request-scoped instance with an arrow field in a lazy module', async () => {
    const app = await boot({ aspects: [authorize(authenticated)] }, orders);
    const providers = [{ provide: Arrows, useClass: Arrows, scope: Scope.REQUEST }];
    const lazy = await app.get(LazyModuleLoader).load(() => moduleOf({ providers }));
    await expectFailure(() => lazy.resolve(Arrows), INCOMPLETE, /Arrows.open/);
  });

  it('does not run in preview mode, where Nest makes nothing', async () => {
    const root = rootOf({ aspects: [recorder('missing').aspect] }, orders);
    const start = NestFactory.createApplicationContext(root, { ...QUIET, preview: true });
    await expect(start).resolves.toBeDefined();
  });
});
