import { getEventListeners } from 'node:events';
import { retry } from '@heddle/retry';
import { describe, expect, it, vi } from 'vitest';
import { useFakeTimers } from './support/fake-timers.js';
import { deferred, failure, finish, hang, outcomeOf, scripted } from './support/scripted.js';

useFakeTimers();

const listenersOf = (signal) => getEventListeners(signal, 'abort');
const reason = new Error('left');

describe.each([
  ['in the options', (signal) => [{ signal }, []]],
  ['as an argument', (signal) => [{}, [1, signal]]],
  ['in an argument', (signal) => [{}, [{ path: {}, signal }]]],
  ['beside another', (signal) => [{ signal: new AbortController().signal }, [{ signal }]]],
])('retry with a signal %s', (_, place) => {
  function setUp(...steps) {
    const controller = new AbortController();
    const [options, args] = place(controller.signal);
    const aspect = retry({ delay: 10_000, retryOn: () => true, ...options });
    const { service, starts } = scripted(aspect, ...steps);
    return { controller, starts, load: () => outcomeOf(service.load(...args)) };
  }

  it('does not start once it has aborted', async () => {
    const { controller, starts, load } = setUp('ok');
    controller.abort(reason);
    expect(await load()).toBe(reason);
    expect(starts).toEqual([]);
  });

  it.each([
    ['the first attempt', [hang], 0, 1],
    ['a wait', [failure()], 5000, 1],
    ['a later attempt', [failure(), hang], 10_000, 2],
    ['the last attempt', [failure(), failure(), hang], 20_000, 3],
  ])('rejects with the reason during %s, and leaves nothing', async (_, steps, ms, attempts) => {
    const { controller, starts, load } = setUp(...steps);
    const outcome = load();
    await vi.advanceTimersByTimeAsync(ms);
    controller.abort(reason);
    expect(await outcome).toBe(reason);
    expect(starts).toHaveLength(attempts);
    expect(vi.getTimerCount()).toBe(0);
    expect(listenersOf(controller.signal)).toEqual([]);
  });

  it('puts one listener on it for 100 calls, and none is left', async () => {
    const { controller, load } = setUp(...Array(150).fill(failure()), 'ok');
    const outcomes = Promise.all(Array.from({ length: 100 }, load));
    await vi.advanceTimersByTimeAsync(1);
    expect(listenersOf(controller.signal)).toHaveLength(1);
    expect(await finish(outcomes)).toEqual(Array(100).fill('ok'));
    expect(listenersOf(controller.signal)).toEqual([]);
  });

  it('ends all 100 calls', async () => {
    const { controller, load } = setUp(failure());
    const outcomes = Promise.all(Array.from({ length: 100 }, load));
    await vi.advanceTimersByTimeAsync(1);
    controller.abort(reason);
    expect(await outcomes).toEqual(Array(100).fill(reason));
    expect(listenersOf(controller.signal)).toEqual([]);
  });
});

describe('retry', () => {
  it('leaves no unhandled rejection when an abandoned attempt fails', async () => {
    vi.useRealTimers();
    const [controller, attempt, unhandled] = [new AbortController(), deferred(), vi.fn()];
    process.on('unhandledRejection', unhandled);
    const outcome = outcomeOf(scripted(retry(), attempt.promise).service.load(controller.signal));
    controller.abort(reason);
    expect(await outcome).toBe(reason);
    attempt.reject(failure());
    await new Promise(setImmediate);
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('heeds an abort from onRetry', async () => {
    const controller = new AbortController();
    const { service } = scripted(retry({ onRetry: () => controller.abort(reason) }), failure());
    expect(await outcomeOf(service.load(controller.signal))).toBe(reason);
    expect(vi.getTimerCount()).toBe(0);
  });

  it.each([
    ['another kind of signal', { signal: 'SIGTERM' }],
    ['a getter that throws', Object.defineProperty({}, 'signal', { get: () => JSON.parse('{') })],
    ['null', null],
  ])('takes no notice of an argument with %s', async (_, arg) => {
    expect(await finish(scripted(retry(), failure(), 'ok').service.load(arg))).toBe('ok');
  });
});
