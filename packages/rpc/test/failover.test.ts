import { retry } from '@heddle/retry';
import { canFailOver, connect, expose, RemoteError } from '@heddle/rpc';
import { expect, it, vi } from 'vitest';
import { expectFault } from './support/expect-fault.js';
import { describeTransports, errorOf } from './support/transports.js';

const echo = (value) => value;
const hang = () => new Promise(() => {});

describeTransports('failover', (start) => {
  function failover(options = {}) {
    const onRetry = vi.fn();
    return {
      onRetry,
      aspects: retry({ attempts: 3, delay: 1, retryOn: canFailOver, ...options, onRetry }),
    };
  }

  it('finds a provider that comes later, for any method', async () => {
    const { onRetry, aspects } = failover({ attempts: 1000, delay: 10 });
    const { remote, provider, serving } = await start({ echo }, { stub: { aspects } });
    await provider.close();
    const result = remote.echo(7);
    await expect.poll(() => onRetry.mock.calls.length).toBeGreaterThan(0);
    await expose({ echo }, { name: 'orders', methods: ['echo'], transport: serving });
    expect(await result).toBe(7);
  });

  it.each([
    ['canFailOver', canFailOver],
    ["retry's own filter", undefined],
  ])('repeats only an idempotent method after a timeout, under %s', async (_, retryOn) => {
    const { onRetry, aspects } = failover({ retryOn });
    const stub = { aspects, timeoutMs: 20, idempotent: ['find'] };
    const { remote } = await start({ find: hang, place: hang }, { stub });
    await expectFault(remote.place(), 'HEDDLE_RPC_TIMEOUT', 'place');
    expect(onRetry).toHaveBeenCalledTimes(0);
    await expectFault(remote.find(), 'HEDDLE_RPC_TIMEOUT', 'find', true);
    expect(onRetry).toHaveBeenCalledTimes(2);
  });

  it('does not repeat a method that ran, and itself found no provider', async () => {
    const place = vi.fn(() => connect({ name: 'nobody' }).charge());
    const { remote } = await start({ place }, { stub: { aspects: failover().aspects } });
    const error = await errorOf(remote.place());
    expect(error).toBeInstanceOf(RemoteError);
    expect(error.code).toBe('HEDDLE_RPC_NO_PROVIDER');
    expect(place).toHaveBeenCalledOnce();
  });
});
