import { BulkheadFullError, CircuitOpenError, retry, TimeoutError } from '@heddle/retry';
import { describe, expect, it, vi } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { failure, finish, scripted } from './support/scripted.js';

useFakeTimers();

const method = { className: 'Inner', name: 'load' };
const circular = failure();
circular.cause = circular;
const unreadable = new Proxy(
  {},
  { get: (_, key) => (key === 'then' ? undefined : JSON.parse('{')) },
);

describe('the default filter', () => {
  it.each([
    ['an abort', AbortSignal.abort().reason, 1],
    ["axios's abort", failure({ code: 'ERR_CANCELED' }), 1],
    ['status 401', failure({ status: 401 }), 1],
    ['status 403', failure({ status: 403 }), 1],
    ['retryable: false', failure({ retryable: false }), 1],
    ['an invalid argument', failure({ code: 'HEDDLE_INVALID_ARGUMENT' }), 1],
    ['an open circuit', new CircuitOpenError(method, 5), 1],
    ['a full bulkhead', new BulkheadFullError(method, 1, 0), 1],
    ['a timeout', new TimeoutError(method, 5), 3],
    ["a timeout of the method's own signal", new DOMException('late', 'TimeoutError'), 3],
    ['status 503', failure({ status: 503 }), 3],
    ['a circular cause', circular, 3],
    ['a string', 'down', 3],
    ['undefined', undefined, 3],
    ['null', null, 3],
  ])('judges %s', async (_, error, attempts) => {
    const { service, starts } = scripted(retry(), () => Promise.reject(error));
    expect(await finish(service.load())).toBe(error);
    expect(starts).toHaveLength(attempts);
  });

  it('passes on an error that cannot be read', async () => {
    const { service, starts } = scripted(retry(), () => Promise.reject(unreadable));
    expect((await finish(service.load())) === unreadable).toBe(true);
    expect(starts).toHaveLength(3);
  });
});

describe('retryOn', () => {
  it('replaces the default filter, and sees the call', async () => {
    const retryOn = (error, call) => error.status === 401 && call.args[0] === 'renewable';
    const run = (arg) =>
      finish(scripted(retry({ retryOn }), failure({ status: 401 }), 'ok').service.load(arg));
    expect(await run('renewable')).toBe('ok');
    expect(await run('other')).toMatchObject({ status: 401 });
  });

  it.each([
    ['an error', failure({ retryable: false })],
    ['a cause', failure({ cause: failure({ cause: failure({ retryable: false }) }) })],
  ])('cannot overrule retryable: false on %s', async (_, error) => {
    const { service } = scripted(retry({ retryOn: () => true }), error, 'charged twice');
    expect(await finish(service.load())).toBe(error);
  });

  it('ends the call with what it throws', async () => {
    const retryOn = vi.fn().mockThrow('faulty filter');
    const { service, starts } = scripted(retry({ retryOn }), failure());
    expect(await finish(service.load())).toBe('faulty filter');
    expect(starts).toHaveLength(1);
  });

  it('may not be async, since a promise would always count as yes', async () => {
    const cause = failure();
    const { service, starts } = scripted(retry({ retryOn: async () => false }), cause);
    expect(await finish(service.load())).toMatchObject({ code: 'HEDDLE_ASYNC_FILTER', cause });
    expect(starts).toHaveLength(1);
  });
});

describe('retryOnResult', () => {
  const retryOnResult = (result, call) => result < call.args[0];

  it('retries until a result passes', async () => {
    expect(await finish(scripted(retry({ retryOnResult }), 1, 2, 3).service.load(2))).toBe(2);
  });

  it('returns the last result when the attempts run out', async () => {
    expect(await finish(scripted(retry({ retryOnResult }), 1, 2, 3, 9).service.load(9))).toBe(3);
  });

  it('shows the refused result to a delay function', async () => {
    const aspect = retry({ retryOnResult, delay: (_, result) => result * 100 });
    const { service, starts } = scripted(aspect, 1, 2, 3);
    await finish(service.load(3));
    expect(starts).toEqual([0, 100, 300]);
  });

  it('does not rerun a call that succeeded because the filter threw', async () => {
    const { service, starts } = scripted(retry({ retryOnResult: vi.fn().mockThrow('faulty') }), 1);
    expect(await finish(service.load())).toBe('faulty');
    expect(starts).toHaveLength(1);
  });
});
