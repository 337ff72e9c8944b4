import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { currentSignal, withSignal } from '@heddle/core';
import { cancellationOf } from '@heddle/core/authoring';
import { retry, timeout } from '@heddle/retry';
import { expect, it, vi } from 'vitest';
import { deferred, describeTransports, errorOf } from './support/transports.js';

const HOUR_MS = 3_600_000;
const leftMs = () => String(cancellationOf().endsAt - performance.now());
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const failure = (status) => Object.assign(new Error('no'), { status });
const uptime = () => Number(process.hrtime.bigint() / 1_000_000n);

describeTransports('a deadline', (start) => {
  async function leftUnder(metadata) {
    const { calling } = await start({ leftMs });
    const message = '{"jsonrpc":"2.0","id":1,"method":"leftMs"}';
    const request = { service: 'orders', method: 'leftMs', message, metadata };
    return Number(JSON.parse(await calling.request(request, 20_000)).result);
  }
  const expectAbout = (ms, limit) =>
    expect([ms > limit - 25_000, ms <= limit + 1]).toEqual([true, true]);

  it.each([
    [{ timeoutMs: 90_000 }, 90_000],
    [{ timeoutMs: 90_000, aspects: timeout(30_000) }, 30_000],
    [{ timeoutMs: 30_000, aspects: timeout(90_000) }, 30_000],
  ])("is the sooner of the stub's and a timeout's (%#)", async (stub, limit) => {
    expectAbout(Number(await (await start({ leftMs }, { stub })).remote.leftMs()), limit);
  });

  it.each([HOUR_MS, -HOUR_MS])('holds if the wall clocks differ by %i ms', async (offset) => {
    const deadline = `60000 ${Date.now() + offset} ${uptime()}`;
    expectAbout(await leftUnder({ 'heddle-deadline': deadline }), 60_000);
  });

  it.each([{}, { 'heddle-deadline': 'soon' }])('is not needed: %j', async (metadata) => {
    expect(await leftUnder(metadata)).toBe(Infinity);
  });

  it('keeps a provider that was blocked from starting the work', async () => {
    const pay = vi.fn();
    const { remote, provider } = await start({ pay }, { stub: { timeoutMs: 20 } });
    const outcome = errorOf(remote.pay());
    block(50);
    expect(await outcome).toMatchObject({ code: 'HEDDLE_RPC_TIMEOUT' });
    await provider.close();
    expect(pay).not.toHaveBeenCalled();
  });

  it.each([
    ['waits', () => once(currentSignal(), 'abort')],
    ['blocks', () => block(250)],
  ])('keeps the work from starting if a context %s past it', async (_, pause) => {
    const pay = vi.fn();
    const context = async (_, next) => {
      await pause();
      return next();
    };
    const { remote, provider } = await start(
      { pay },
      { stub: { timeoutMs: 200 }, provider: { context } },
    );
    expect(await errorOf(remote.pay())).toMatchObject({ code: 'HEDDLE_RPC_TIMEOUT' });
    await provider.close();
    expect(pay).not.toHaveBeenCalled();
  });

  it('is not shown to a context', async () => {
    const context = (metadata) => Object.keys(metadata);
    const { remote } = await start({ pay() {} }, { stub: { token: 't' }, provider: { context } });
    expect(await remote.pay()).toEqual(['authorization']);
  });
});

describeTransports('an abort', (start) => {
  it("ends the caller's wait", async () => {
    const [controller, release] = [new AbortController(), deferred()];
    const pay = () => {
      controller.abort('gone');
      return release.promise;
    };
    const { remote } = await start({ pay });
    expect(await errorOf(withSignal(controller.signal, () => remote.pay()))).toBe('gone');
    release.resolve();
  });

  it('that came first keeps the call from being sent', async () => {
    const pay = vi.fn();
    const { remote } = await start({ pay, ping() {} });
    expect(await errorOf(withSignal(AbortSignal.abort('gone'), () => remote.pay()))).toBe('gone');
    await remote.ping();
    expect(pay).not.toHaveBeenCalled();
  });
});

describeTransports('retry, whatever its filter,', (start) => {
  const hang = () => new Promise(() => {});

  it.each([
    ['no response', hang, { timeoutMs: 20 }, [], 1],
    ['a timeout aspect', hang, {}, [timeout(20)], 1],
    ['a 500', () => Promise.reject(failure(500)), {}, [], 1],
    ['a result that cannot be sent', () => new Date(), {}, [], 1],
    ['a 503', () => Promise.reject(failure(503)), {}, [], 2],
    ['a 429', () => Promise.reject(failure(429)), {}, [], 2],
    ['no response, if idempotent', hang, { timeoutMs: 20, idempotent: ['pay'] }, [], 2],
    ['a timeout aspect, if idempotent', hang, { idempotent: ['pay'] }, [timeout(20)], 2],
    ['a 500, if idempotent', () => Promise.reject(failure(500)), { idempotent: ['pay'] }, [], 2],
  ])('repeats only what is safe: %s', async (_, pay, stub, inner, attempts) => {
    const onRetry = vi.fn();
    const aspects = [retry({ attempts: 2, delay: 0, retryOn: () => true, onRetry }), inner];
    await errorOf((await start({ pay }, { stub: { ...stub, aspects } })).remote.pay());
    expect(onRetry).toHaveBeenCalledTimes(attempts - 1);
  });
});

it('gives a call nothing of the request in which the package was first loaded', async () => {
  const script = join(import.meta.dirname, 'support/late-import.js');
  const { stdout } = await promisify(execFile)(process.execPath, [script]);
  expect(JSON.parse(stdout)).toEqual(['undefined', 'undefined', 'false']);
});
