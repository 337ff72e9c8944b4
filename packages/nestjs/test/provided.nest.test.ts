import { provided } from '@heddle/nestjs';
import { transactional } from '@heddle/transaction';
import { createTestManager } from '@heddle/transaction/testing';
import { Inject, Scope } from '@nestjs/common';
import { describe, expect, it } from 'vitest';
import { boot, expectFailure, moduleOf } from './support.js';

describe('provided()', () => {
  @transactional(provided('tx'))
  class Ledger {
    async post() {}
    @transactional(provided('tx'), { propagation: 'never' })
    async read() {}
  }
  const tx = { provide: 'tx', useFactory: () => createTestManager() };
  const namesIn = (manager) => manager.history.map(({ name }) => name);

  it.each([
    ['a class', Ledger],
    ['a factory', { provide: Ledger, useFactory: () => new Ledger() }],
    ['request scope', { provide: Ledger, useClass: Ledger, scope: Scope.REQUEST }],
  ])('finds the provider of the application that made the instance: %s', async (_, provider) => {
    const metadata = { imports: [moduleOf({ providers: [tx] }, 'Db')], providers: [provider] };
    const apps = [await boot({}, metadata), await boot({}, metadata)];
    const ledger = await apps[0].resolve(Ledger);
    await ledger.post();
    await ledger.read();
    expect(apps.map((app) => app.get('tx').history.length)).toEqual([1, 0]);
  });

  it('prefers what the module imports, also outside `include`', async () => {
    const managers = [createTestManager(), createTestManager()];
    const imports = managers.map((useValue, index) => {
      const Db = moduleOf(
        { providers: [{ provide: 'tx', useValue }], exports: ['tx'] },
        `Db${index}`,
      );
      const Shared = moduleOf({ imports: [Db], exports: [Db] }, `Shared${index}`);
      const providers = [{ provide: `ledger${index}`, useClass: Ledger }];
      return moduleOf({ imports: [Shared], providers }, `Books${index}`);
    });
    const app = await boot({ include: [imports[0]] }, { imports });
    await app.get('ledger1').post();
    expect(managers.map(namesIn)).toEqual([[], [expect.stringContaining('Ledger.post')]]);
  });

  it('goes by the module of each instance, if two modules provide one class', async () => {
    const managers = [createTestManager(), createTestManager()];
    const imports = managers.map((useValue, index) => {
      const ledger = { provide: `ledger${index}`, useClass: Ledger, scope: Scope.REQUEST };
      return moduleOf({ providers: [{ provide: 'tx', useValue }, ledger] }, `Books${index}`);
    });
    const app = await boot({}, { imports });
    for (const token of ['ledger0', 'ledger1', 'ledger1']) await (await app.resolve(token)).post();
    expect(managers.map(({ history }) => history.length)).toEqual([1, 2]);
  });

  it('works in a constructor', async () => {
    class Eager {
      constructor(@Inject('tx') readonly injected) {
        this.found = provided('tx')(this);
      }
    }
    const app = await boot({}, { providers: [Eager, tx] });
    expect(app.get(Eager).found).toBe(app.get('tx'));
  });

  const twice = ['A', 'B'].map((name) => moduleOf({ providers: [tx] }, name));
  it.each([
    [{ providers: [Ledger] }, /provided\(tx\): no module/],
    [{ providers: [Ledger], imports: twice }, /A and B each provide it/],
    [{ providers: [Ledger, { ...tx, scope: Scope.REQUEST }] }, /request-scoped/],
    [{ providers: [{ provide: Ledger, useValue: new Ledger() }, tx] }, /made this Ledger/],
  ])('says why it finds nothing: %#', async (metadata, message) => {
    const app = await boot({}, metadata);
    await expectFailure(() => app.get(Ledger).post(), 'HEDDLE_NOT_PROVIDED', message);
  });

  it('refuses to choose between two applications', async () => {
    const shared = new Ledger();
    const providers = [tx, { provide: Ledger, useFactory: () => shared }];
    await Promise.all([boot({}, { providers }), boot({}, { providers })]);
    await expectFailure(() => shared.post(), 'HEDDLE_NOT_PROVIDED', /several applications/);
  });

  it('refuses what is no token', () =>
    expectFailure(() => provided(undefined), 'HEDDLE_INVALID_ARGUMENT', /got undefined/));
});
