import {
  bulkhead,
  CircuitOpenError,
  circuitBreaker,
  fallback,
  retry,
  TimeoutError,
  timeout,
} from '@heddle/retry';
import { describe, expect, it } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { deferred, failure, finish, hang, scripted } from './support/scripted.js';

useFakeTimers();

describe('stacked aspects', () => {
  it('retry outside timeout gives each attempt its own time and signal', async () => {
    const aspects = [retry({ delay: 10 }), timeout(100)];
    const { service, starts } = scripted(aspects, hang, ({ signal }) => signal.aborted);
    expect(await finish(service.load({ signal: new AbortController().signal }))).toBe(false);
    expect(starts).toEqual([0, 110]);
  });

  it('timeout outside retry ends the attempts, though the method takes no signal', async () => {
    const aspects = [timeout(100), retry({ attempts: 9, delay: 60 })];
    const { service, starts } = scripted(aspects, failure());
    expect(await finish(service.load())).toBeInstanceOf(TimeoutError);
    expect(starts).toEqual([0, 60]);
  });

  it('an outer timeout reaches through an inner one', async () => {
    const aspects = [timeout(100), timeout(5000), retry({ attempts: 9, delay: 60 })];
    const { service, starts } = scripted(aspects, failure());
    expect(await finish(service.load())).toMatchObject({ timeoutMs: 100 });
    expect(starts).toEqual([0, 60]);
  });

  it('timeout outside bulkhead ends the wait, but frees no slot that is still in use', async () => {
    const first = deferred();
    const aspects = [timeout(100), bulkhead({ limit: 1, queue: 1 })];
    const { service, starts } = scripted(aspects, first.promise, 'ok');
    expect(await finish(service.load())).toBeInstanceOf(TimeoutError);
    expect(await finish(service.load())).toBeInstanceOf(TimeoutError);
    first.resolve();
    expect(await finish(service.load())).toBe('ok');
    expect(starts).toHaveLength(2);
  });

  it('timeouts open the circuit, which ends the retries and brings the fallback', async () => {
    const aspects = [
      fallback((_, error) => ({ because: error })),
      retry({ attempts: 9, delay: 10 }),
      circuitBreaker({ failures: 2 }),
      timeout(100),
    ];
    const { service, starts } = scripted(aspects, hang);
    expect(await finish(service.load())).toEqual({ because: expect.any(CircuitOpenError) });
    expect(starts).toEqual([0, 110]);
  });

  it('a retry that is told to can sit out an open circuit', async () => {
    const aspects = [
      retry({ retryOn: () => true }),
      circuitBreaker({ failures: 1, resetMs: 5000 }),
    ];
    const { service, starts } = scripted(aspects, failure(), 'ok');
    expect(await finish(service.load())).toBe('ok');
    expect(starts).toEqual([0, 5000]);
  });
});
