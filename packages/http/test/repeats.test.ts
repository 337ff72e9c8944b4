import { weave, withSignal } from '@heddle/core';
import { createClient, get, patch, post, put } from '@heddle/http';
import { fallback, retry, timeout } from '@heddle/retry';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { closedUrl, hangUp, reply, serve, silence } from './support/server.js';

const twice = (options = {}) => retry({ attempts: 2, delay: 0, ...options });
const KEY = { 'Idempotency-Key': 'a1' };
const addKey = (request, next) => {
  request.headers.set('idempotency-key', 'a1');
  return next(request);
};
/** How many attempts reached the endpoint's own path. */
const attemptsAt = ({ requests }) => requests.filter(({ url }) => url === '/api/a').length;

const ANSWERS = [
  ['no answer', hangUp, 1, 2],
  ['400', reply(400), 1, 1],
  ['401', reply(401), 1, 1],
  ['408', reply(408), 2, 2],
  ['409', reply(409), 1, 1],
  ['429', reply(429), 2, 2],
  ['500', reply(500), 1, 2],
  ['502', reply(502), 1, 2],
  ['503', reply(503), 2, 2],
  ['504', reply(504), 1, 2],
];

describe.each([
  ['a POST', post('/a'), {}, false],
  ['a PATCH', patch('/a'), {}, false],
  ['a GET that is not idempotent', get('/a', { idempotent: false }), {}, false],
  ['a POST with an empty key', post('/a'), { headers: { 'idempotency-key': '' } }, false],
  ['a GET', get('/a'), {}, true],
  ['a PUT', put('/a'), {}, true],
  ['a POST with a key', post('/a'), { headers: KEY }, true],
  ['a POST with a key from an interceptor', post('/a'), { interceptors: [addKey] }, true],
])('retry on %s', (_, endpoint, options, isIdempotent) => {
  it.each(ANSWERS)('after %s', async (_, answer, ifUnsafe, ifIdempotent) => {
    const server = await serve(answer);
    await failureOf(server.method(endpoint, { ...options, aspects: twice() }));
    expect(attemptsAt(server)).toBe(isIdempotent ? ifIdempotent : ifUnsafe);
  });

  it('tries again after a refused connection', async () => {
    const onRetry = vi.fn();
    const settings = { ...options, baseUrl: await closedUrl(), aspects: twice({ onRetry }) };
    const error = await failureOf(createClient(settings, { call: endpoint }).call());
    expect(error.message).toContain('ECONNREFUSED');
    expect(onRetry).toHaveBeenCalledTimes(1);
  });

  it.each([
    ['the client', (make) => make([twice(), timeout(1000)])],
    ['a calling method', (make) => weave(async () => make([])(), [twice(), timeout(1000)])],
  ])('after a timeout on %s has cut it off', async (_, arrange) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const server = await serve(() => vi.advanceTimersByTime(1000));
    // The wait between attempts has a timer too.
    const ticks = setInterval(() => vi.advanceTimersByTime(0), 1);
    onTestFinished(() => clearInterval(ticks));
    const call = arrange((aspects) => server.method(endpoint, { ...options, aspects }));
    expect(await failureOf(call)).toMatchObject({ code: 'HEDDLE_TIMEOUT' });
    expect(attemptsAt(server)).toBe(isIdempotent ? 2 : 1);
  });
});

describe('a POST that may have happened', () => {
  it('is not repeated by any filter, even in a wrapper, but may be answered', async () => {
    const server = await serve(hangUp);
    const send = server.method(post('/a'));
    const pay = async () => send().catch((cause) => Promise.reject(new Error('unpaid', { cause })));
    const aspects = [fallback(() => 'later'), twice({ retryOn: () => true })];
    expect(await weave(pay, aspects)()).toBe('later');
    expect(attemptsAt(server)).toBe(1);
  });

  it.each([
    [303, 503, 1],
    [302, 429, 1],
    [307, 503, 2],
    [308, 503, 2],
    [307, 500, 1],
  ])('redirected by %i to a %i is sent %i times', async (redirect, status, count) => {
    const server = await serve((response, { url }) =>
      (url === '/api/a' ? reply(redirect, '', { location: '/b' }) : reply(status))(response),
    );
    expect((await failureOf(server.method(post('/a'), { aspects: twice() }))).status).toBe(status);
    expect(attemptsAt(server)).toBe(count);
  });

  it('is not made safe by a key on a later request of the same attempt', async () => {
    const server = await serve(reply(500));
    const resend = (request, next) => next(request).then(() => addKey(request, next));
    await failureOf(server.method(post('/a'), { interceptors: [resend], aspects: twice() }));
    expect(attemptsAt(server)).toBe(2);
  });

  it("is not made safe by a key on an interceptor's own request before it", async () => {
    const server = await serve((response, { url }) =>
      reply(url === '/token' ? 200 : 500)(response),
    );
    const signIn = async (request, next) => {
      await next({ ...request, url: `${server.origin}/token`, headers: new Headers(KEY) });
      return next(request);
    };
    await failureOf(server.method(post('/a'), { interceptors: [signIn], aspects: twice() }));
    expect(attemptsAt(server)).toBe(1);
  });
});

describe('the signal of the running call', () => {
  it('aborts a request, which is not repeated', async () => {
    const controller = new AbortController();
    const server = await serve(() => controller.abort('gone'));
    const call = server.method(get('/a'), { aspects: twice() });
    expect(await failureOf(withSignal(controller.signal, call))).toBe('gone');
    await server.requests[0].closed;
    expect(attemptsAt(server)).toBe(1);
  });

  it('keeps a request from being sent once it has aborted', async () => {
    const fetch = vi.fn(silence);
    const call = (await serve()).method(get('/a'), { fetch });
    expect(await failureOf(withSignal(AbortSignal.abort('gone'), call))).toBe('gone');
    expect(fetch).not.toHaveBeenCalled();
  });

  it('does not reach a request that was set free of it', async () => {
    const call = (await serve(reply(200, [1]))).method(get('/a'));
    expect(await withSignal(AbortSignal.abort(), () => withSignal(undefined, call))).toEqual([1]);
  });
});
