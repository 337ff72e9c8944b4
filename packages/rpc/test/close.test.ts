import { setTimeout } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { deferred, describeTransports, errorOf } from './support/transports.js';

const echo = (value) => value;

describeTransports('close()', (start) => {
  it('takes no more calls, and lets the running ones finish', async () => {
    const [started, gate, onClosed] = [deferred(), deferred(), vi.fn()];
    const { remote, provider } = await start({
      echo,
      wait() {
        started.resolve();
        return gate.promise;
      },
    });
    const running = remote.wait();
    await started.promise;
    const closed = provider.close().then(onClosed);
    await expect.poll(() => remote.echo().catch(({ code }) => code)).toBe('HEDDLE_RPC_NO_PROVIDER');
    expect(onClosed).not.toHaveBeenCalled();
    gate.resolve('done');
    await Promise.all([closed, provider.close()]);
    expect(await running).toBe('done');
  });

  it('under load, answers every call that it ran and runs none that it refused', async () => {
    const work = vi.fn(() => setTimeout(2, 'done'));
    const { remote, provider } = await start({ work });
    let answered = 0;
    const callers = Array.from({ length: 20 }, async () => {
      for (;;) {
        await remote.work();
        if (++answered === 100) provider.close();
      }
    });
    const codes = (await Promise.all(callers.map(errorOf))).map(({ code }) => code);
    expect(new Set(codes)).toEqual(new Set(['HEDDLE_RPC_NO_PROVIDER']));
    expect(work).toHaveBeenCalledTimes(answered);
  });

  it('gives up on a call that never ends', async () => {
    const started = deferred();
    const { remote, provider } = await start(
      { wait: () => new Promise(() => started.resolve()) },
      { provider: { closeTimeoutMs: 20 } },
    );
    remote.wait().catch(() => {});
    await started.promise;
    await expect(provider.close()).rejects.toMatchObject({
      code: 'HEDDLE_RPC_CLOSE_TIMEOUT',
      message: expect.stringContaining('Calls still running: 1'),
    });
  });
});
