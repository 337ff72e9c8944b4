import { runInNewContext } from 'node:vm';
import { explain, weave } from '@heddle/core';
import { retry } from '@heddle/retry';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { failure, finish, scripted } from './support/scripted.js';

useFakeTimers();

describe('retry', () => {
  it('makes three attempts by default, and rethrows the last error as it is', async () => {
    const last = Object.freeze(failure());
    const { service, starts } = scripted(retry(), failure(), failure(), last, 'too late');
    expect(await finish(service.load())).toBe(last);
    expect(starts).toHaveLength(3);
  });

  it('backs off exponentially, with jitter, by default', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5);
    const { service, starts } = scripted(retry({ attempts: 4 }), failure());
    await finish(service.load());
    expect(starts).toEqual([0, 75, 225, 525]);
  });

  it('waits as long as the error asks', async () => {
    const { service, starts } = scripted(retry(), failure({ retryAfterMs: 4000 }), 'ok');
    expect(await finish(service.load())).toBe('ok');
    expect(starts).toEqual([0, 4000]);
  });

  it('gives a delay function the attempt and its error', async () => {
    const errors = [failure(), failure()];
    const delay = vi.fn((attempt) => attempt * 10);
    const { service, starts } = scripted(retry({ delay }), ...errors, 'ok');
    await finish(service.load());
    expect(delay.mock.calls.map(([attempt, error]) => [attempt, errors.indexOf(error)])).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(starts).toEqual([0, 10, 30]);
  });

  it.each([Number.NaN, -1, 2 ** 31, Infinity, '5', undefined, Promise.resolve(5)])(
    'refuses a computed delay of %s, and does not retry',
    async (ms) => {
      const cause = failure();
      const { service, starts } = scripted(retry({ delay: () => ms }), cause);
      const error = await finish(service.load());
      expect(error.code).toBe('HEDDLE_INVALID_DELAY');
      expect(error.message).toMatch(/"retry" on Service.load.*from 0 to 2147483647/);
      expect(error.cause).toBe(cause);
      expect(starts).toHaveLength(1);
    },
  );

  it('gives up, without waiting, when the next attempt would overrun the budget', async () => {
    const error = failure();
    const aspect = retry({ attempts: Infinity, delay: 400, maxElapsedMs: 1000 });
    const { service, starts } = scripted(aspect, error);
    const began = performance.now();
    expect(await finish(service.load())).toBe(error);
    expect(starts).toEqual([0, 400, 800]);
    expect(performance.now() - began).toBe(800);
  });

  it('counts the time of the attempts against the budget', async () => {
    const slow = () => new Promise((_, reject) => setTimeout(reject, 600, failure()));
    const { service, starts } = scripted(
      retry({ attempts: 9, delay: 1, maxElapsedMs: 1000 }),
      slow,
    );
    await finish(service.load());
    expect(starts).toEqual([0, 601]);
  });

  it('reports each retry before its wait', async () => {
    const [error, onRetry] = [failure(), vi.fn()];
    const aspect = retry({ delay: 5, onRetry, retryOnResult: (result) => result === 'busy' });
    await finish(scripted(aspect, error, 'busy', 'ok').service.load(7));
    const call = expect.objectContaining({ args: [7] });
    expect(onRetry.mock.calls).toEqual([
      [{ call, attempt: 1, delayMs: 5, error }],
      [{ call, attempt: 2, delayMs: 5, result: 'busy' }],
    ]);
  });

  it.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', async () => JSON.parse('{')],
  ])('goes on, with a warning, when onRetry %s', async (_, onRetry) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    expect(await finish(scripted(retry({ onRetry }), failure(), 'ok').service.load())).toBe('ok');
    expect(warn.mock.calls).toMatchObject([[{ code: 'HEDDLE_LISTENER_FAILED' }]]);
  });

  it('keeps a count for each of many parallel calls', async () => {
    const scenario = fc.asyncProperty(
      fc.array(fc.nat(6), { maxLength: 8 }),
      fc.integer({ min: 1, max: 5 }),
      async (failures, attempts) => {
        const runs = failures.map(() => 0);
        const body = (id) => (runs[id]++ < failures[id] ? Promise.reject('down') : 'ok');
        const { service } = scripted(retry({ attempts }), body);
        const outcomes = await Promise.all(failures.map((_, id) => finish(service.load(id))));
        expect(runs).toEqual(failures.map((count) => Math.min(count + 1, attempts)));
        expect(outcomes).toEqual(failures.map((count) => (count < attempts ? 'ok' : 'down')));
      },
    );
    await fc.assert(scenario, { seed: 1, numRuns: 40 });
  });

  it('on a method, replaces the retry of the class', async () => {
    let runs = 0;
    @retry({ attempts: 5 })
    class Service {
      @retry({ attempts: 2 })
      async load() {
        runs++;
        throw failure();
      }
    }
    await finish(new Service().load());
    expect(runs).toBe(2);
    expect(explain(Service)).toMatchObject([{ aspects: ['retry'] }]);
  });
});

describe('retry on a method that is not async', () => {
  it('retries a throw at once, and stays synchronous', () => {
    const [error, onRetry] = [failure(), vi.fn()];
    const body = vi.fn().mockThrowOnce(error).mockReturnValueOnce('ok').mockThrow(error);
    const read = weave(() => body(), retry({ delay: 1000, onRetry }));
    expect(read()).toBe('ok');
    expect(onRetry.mock.calls).toMatchObject([[{ attempt: 1, delayMs: 0 }]]);
    expect(read).toThrow(error);
    expect(body).toHaveBeenCalledTimes(5);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('keeps to the budget', () => {
    const body = vi.fn(() => vi.advanceTimersByTime(40) && 'busy');
    const options = { attempts: Infinity, maxElapsedMs: 100, retryOnResult: () => true };
    expect(weave(() => body(), retry(options))()).toBe('busy');
    expect(body).toHaveBeenCalledTimes(3);
  });

  it('does not spin for ever on a signal that cannot abort meanwhile', () => {
    let runs = 0;
    const body = () => (++runs > 5000 ? 'spun' : JSON.parse('{'));
    const aspect = retry({ attempts: Infinity, signal: new AbortController().signal });
    expect(weave(body, aspect)).toThrow(SyntaxError);
    expect(runs).toBe(1000);
  });

  it('counts throws and rejections together', async () => {
    const body = vi.fn().mockThrowOnce(1).mockRejectedValueOnce(2).mockThrow(3);
    expect(await finish(weave(() => body(), retry())())).toBe(3);
    expect(body).toHaveBeenCalledTimes(3);
  });

  it.each([
    // biome-ignore lint/suspicious/noThenProperty: a query builder has one
    ['a lazy thenable', () => ({ then: (_, reject) => reject(failure()) })],
    ['a promise of another realm', () => runInNewContext('Promise.reject(1)')],
  ])('awaits %s', async (_, failing) => {
    const body = vi.fn().mockImplementationOnce(failing).mockReturnValue('ok');
    expect(await finish(weave(() => body(), retry())())).toBe('ok');
  });
});
