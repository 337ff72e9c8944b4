import { weave } from '@heddle/core';
import { exclusive, LockBusyError, TimeoutError, timeout } from '@heddle/retry';
import { checkAspect } from '@heddle/testing';
import { describe, expect, it, vi } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { failure, finish, outcomeOf, scripted } from './support/scripted.js';

const lasting = (ms) => () => new Promise((resolve) => setTimeout(resolve, ms, 'ok'));
const key = ({ args }) => args[0];

it('keeps the rules for aspects', async () => {
  const { skipped } = await checkAspect(() => exclusive({ waitMs: 2000 }), { kinds: true });
  expect(skipped).toEqual(['sync', 'streams', 'callbacks']);
});

describe('exclusive', () => {
  useFakeTimers();

  it('refuses a second call at once', async () => {
    const { service, starts } = scripted(exclusive(), lasting(100));
    const first = service.load();
    const error = await outcomeOf(service.load());
    expect(error).toBeInstanceOf(LockBusyError);
    expect(error).toMatchObject({ code: 'HEDDLE_LOCK_BUSY', key: 'Service.load' });
    expect([await finish(first), starts]).toEqual(['ok', [0]]);
  });

  it('lets calls wait in order of arrival, up to waitMs', async () => {
    const { service, starts } = scripted(exclusive({ waitMs: 250 }), lasting(100));
    const calls = Array.from({ length: 4 }, () => service.load().catch(({ code }) => code));
    expect(await finish(Promise.all(calls))).toEqual(['ok', 'ok', 'ok', 'HEDDLE_LOCK_BUSY']);
    expect(starts).toEqual([0, 100, 200]);
  });

  it('takes equal keys for one lock, whatever the aspect, and keeps none that is free', async () => {
    const [deposits, withdrawals] = [1, 2].map(() => scripted(exclusive({ key }), lasting(100)));
    const calls = [deposits.service.load('a'), withdrawals.service.load('b')];
    await expect(withdrawals.service.load('a')).rejects.toMatchObject({ key: 'a' });
    const table = globalThis[Symbol.for('heddle.retry.locks.v2')];
    expect(table.size).toBe(2);
    await finish(Promise.all(calls));
    expect(table.size).toBe(0);
  });

  it('frees the lock when the method fails', async () => {
    const error = failure();
    const { service } = scripted(exclusive(), error, 'ok');
    expect([await outcomeOf(service.load()), await service.load()]).toEqual([error, 'ok']);
  });

  it('holds for a least time from the start, and does not keep the caller', async () => {
    const { service } = scripted(exclusive({ holdAtLeastMs: 1000 }), lasting(100), 'again');
    const first = service.load();
    await vi.advanceTimersByTimeAsync(100);
    expect(await first).toBe('ok');
    await vi.advanceTimersByTimeAsync(899);
    await expect(service.load()).rejects.toBeInstanceOf(LockBusyError);
    await vi.advanceTimersByTimeAsync(1);
    expect(await service.load()).toBe('again');
  });

  it('holds the lock until the method ends, though its caller has timed out', async () => {
    const { service } = scripted([timeout(10), exclusive()], lasting(100), 'again');
    const first = outcomeOf(service.load());
    await vi.advanceTimersByTimeAsync(50);
    expect(await first).toBeInstanceOf(TimeoutError);
    await expect(service.load()).rejects.toBeInstanceOf(LockBusyError);
    await vi.advanceTimersByTimeAsync(50);
    expect(await service.load()).toBe('again');
  });

  it('passes over a call whose signal aborts as it waits', async () => {
    const { service, starts } = scripted(exclusive({ waitMs: 500 }), lasting(100));
    const controller = new AbortController();
    const calls = [service.load(), service.load(controller.signal), service.load()].map(outcomeOf);
    controller.abort('left');
    expect(await finish(Promise.all(calls))).toEqual(['ok', 'left', 'ok']);
    expect(starts).toEqual([0, 100]);
  });

  it('holds nothing for a query until it runs', async () => {
    // biome-ignore lint/suspicious/noThenProperty: a query builder
    const builder = () => ({ then: (resolve) => resolve('rows') });
    const select = weave(builder, exclusive({ holdAtLeastMs: 1000, pointcut: '*' }));
    const [first, second] = [select(), select()];
    expect(await second).toBe('rows');
    await expect(Promise.resolve(first)).rejects.toBeInstanceOf(LockBusyError);
  });

  it.each([{ leaseMs: 99 }, { waitMs: -1 }, { key: 'job' }, { holdAtLeast: 5 }])(
    'refuses the options %o',
    (options) => {
      expect(() => exclusive(options)).toThrow(
        expect.objectContaining({ code: 'HEDDLE_INVALID_OPTION' }),
      );
    },
  );
});
