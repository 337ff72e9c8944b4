import { setTimeout as sleep } from 'node:timers/promises';
import { weave } from '@heddle/core';
import { retry } from '@heddle/retry';
import { createTransactionManager, transactional } from '@heddle/transaction';
import { createTestManager } from '@heddle/transaction/testing';
import { describe, expect, it, vi } from 'vitest';
import { idleAdapter, nothing } from './support/idle-adapter.js';
import { boom, fail, failureOf, NESTED, TIMEOUT, UNKNOWN } from './support/rig.js';

const conflict = () => Object.assign(new Error('conflict'), { code: '40001' });
const outcomes = (tx) => tx.history.map(({ outcome }) => outcome);

describe('the test manager', () => {
  it('tells what was committed and what was rolled back, and runs the hooks', async () => {
    const client = { fake: true };
    const tx = createTestManager({ client });
    const seen = [];
    @transactional(tx, { isolation: 'serializable' })
    class Orders {
      async place() {
        tx.afterCommit(() => seen.push('mail'));
        seen.push(outcomes(tx));
        await failureOf(this.reserve());
        await tx.run(() => {});
      }
      @transactional(tx, NESTED)
      async reserve() {
        tx.afterRollback(() => seen.push('undone'));
        fail();
      }
    }
    await new Orders().place();
    await failureOf(tx.run(fail, { readOnly: true }));

    const settings = { isolation: 'serializable', readOnly: false };
    expect(tx.history).toEqual([
      { name: 'Orders.place', kind: 'transaction', outcome: 'committed', ...settings },
      { name: 'Orders.reserve', kind: 'savepoint', outcome: 'rolled-back', ...settings },
      { name: 'tx.run()', kind: 'transaction', outcome: 'rolled-back', readOnly: true },
    ]);
    expect([seen, tx.client]).toEqual([[['open'], 'mail', 'undone'], client]);
    tx.reset();
    expect(tx.history).toEqual([]);
  });

  it('keeps the work of requires-new when its caller fails', async () => {
    const tx = createTestManager();
    await failureOf(tx.run(() => tx.run(() => {}, { propagation: 'requires-new' }).then(fail)));
    expect(outcomes(tx)).toEqual(['rolled-back', 'committed']);
  });
});

describe('defaults', () => {
  it("apply to a call that begins a transaction, and give way to the call's own", async () => {
    const tx = createTestManager({ defaults: { isolation: 'serializable', retries: 1 } });
    await failureOf(tx.run(() => Promise.reject(conflict())));
    await tx.run(() => tx.run(() => {}), { isolation: 'read-committed' });
    expect(tx.history.map(({ isolation }) => isolation)).toEqual([
      'serializable',
      'serializable',
      'read-committed',
    ]);
  });

  it('do not cut short a call that joins a longer transaction', async () => {
    const tx = createTestManager({ defaults: { timeoutMs: 5 } });
    expect((await failureOf(tx.run(() => sleep(30)))).code).toBe(TIMEOUT);
    await tx.run(() => tx.run(() => sleep(30)), { timeoutMs: 20_000 });
    expect(outcomes(tx)).toEqual(['rolled-back', 'committed']);
  });

  it('give rollbackOn and propagation to every call', async () => {
    const tx = createTestManager({
      defaults: { propagation: 'nested', rollbackOn: (error) => error !== boom },
    });
    await failureOf(tx.run(() => tx.run(fail)));
    expect(outcomes(tx)).toEqual(['committed', 'committed']);
  });

  it.each([
    [{ defaults: { timeout: 5 } }, /"defaults".*timeoutMs/],
    [{ defaults: 'serializable' }, /"defaults"/],
    [{ clint: {} }, /client/],
  ])('are checked, as in %j', (options, message) => {
    expect(() => createTestManager(options)).toThrow(message);
  });
});

describe('retry() around a transactional method', () => {
  function setUp() {
    const tx = createTestManager();
    const body = vi.fn(async () => 'done').mockRejectedValueOnce(conflict());
    const again = retry({ attempts: 3, delay: 1 });
    return {
      tx,
      body,
      again,
      charge: (options) => weave(async () => body(), [again, transactional(tx, options)])(),
    };
  }

  it('does not rerun it in the transaction that it has doomed', async () => {
    const { tx, body, charge } = setUp();
    await expect(tx.run(charge)).rejects.toMatchObject({ code: '40001' });
    expect(body).toHaveBeenCalledOnce();
  });

  it.each([
    ['retries', ({ tx, charge }) => tx.run(charge, { retries: 1 })],
    ['an outer retry()', ({ tx, charge, again }) => weave(() => tx.run(charge), again)()],
  ])('leaves the rerun of the whole transaction to %s', async (_, call) => {
    const made = setUp();
    expect([await call(made), outcomes(made.tx)]).toEqual(['done', ['rolled-back', 'committed']]);
  });

  it('reruns it in a new savepoint', async () => {
    const { tx, charge } = setUp();
    await tx.run(() => charge(NESTED));
    expect(outcomes(tx)).toEqual(['committed', 'rolled-back', 'committed']);
  });
});

describe('an adapter of a third party', () => {
  const managerOn = (errors, commit) => createTransactionManager(idleAdapter({ errors }, commit));

  it.each([
    [undefined, 1],
    [{ unwrap: (error) => error.inner }, 2],
    [{ isConflict: (error) => error.name === 'Deadlock' }, 2],
    [{ unwrap: fail, isConflict: fail }, 1],
  ])('teaches the manager its conflicts with %o', async (errors, runs) => {
    const error = new Error('wrapped', { cause: { name: 'Deadlock', inner: conflict() } });
    const body = vi.fn(() => Promise.reject(error));
    expect(await failureOf(managerOn(errors).run(body, { retries: 1 }))).toBe(error);
    expect(body).toHaveBeenCalledTimes(runs);
  });

  it('teaches it which errors of COMMIT prove a rollback', async () => {
    const error = { inner: { severity: 'ERROR', code: '23503' } };
    const commit = () => Promise.reject(error);
    expect((await failureOf(managerOn(undefined, commit).run(nothing))).code).toBe(UNKNOWN);
    expect(await failureOf(managerOn({ unwrap: ({ inner }) => inner }, commit).run(nothing))).toBe(
      error,
    );
    expect(() => managerOn({ unwarp() {} })).toThrow(/"errors".*unwrap/);
  });

  it('gets its queued statements in order', async () => {
    const tx = managerOn();
    const seen = [];
    const ids = Array.from({ length: 5000 }, (_, id) => id);
    await tx.run(() =>
      Promise.all(ids.map((id) => tx.client('SELECT 1', async () => seen.push(id)))),
    );
    expect(seen).toEqual(ids);
  });
});

describe('what a body returns', () => {
  it('is started inside the transaction, even if it looks like a plain promise', async () => {
    const tx = createTestManager();
    const then = (resolve) => resolve(tx.inTransaction);
    class Lazy extends Promise {
      // biome-ignore lint/suspicious/noThenProperty: a lazy promise is the subject
      then = then;
    }
    const proxy = new Proxy(Promise.resolve(), {
      get: (target, key) => (key === 'then' ? then : target[key]),
    });
    for (const result of [new Lazy(() => {}), proxy, { then }]) {
      expect(await tx.run(() => result)).toBe(true);
    }
  });

  it.each([undefined, null, 0, { error: boom }])('is %o, and is committed once', async (value) => {
    const tx = createTestManager();
    for (const rollbackOn of [undefined, () => false]) {
      expect(await tx.run(() => value, { rollbackOn, retries: 1 })).toBe(value);
    }
    expect(outcomes(tx)).toEqual(['committed', 'committed']);
  });
});

it('keeps the transactions of several managers apart, however their calls nest', async () => {
  const all = [createTestManager(), createTestManager(), createTestManager()];
  const [first, second, third] = all;
  const open = () => all.map((tx) => tx.inTransaction);
  const outside = (tx) => tx.run(open, { propagation: 'not-supported' });
  const seen = await first.run(() =>
    second.run(() => third.run(() => Promise.all([...all.map(outside), open()]))),
  );
  expect(seen).toEqual([
    [false, true, true],
    [true, false, true],
    [true, true, false],
    [true, true, true],
  ]);
});
