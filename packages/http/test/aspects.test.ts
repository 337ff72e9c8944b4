import { defineAspect, explain } from '@heddle/core';
import { bytes, createClient, get, isRetryable, multipart, post } from '@heddle/http';
import { logged } from '@heddle/logging';
import { CircuitOpenError, circuitBreaker, fallback, retry, timeout } from '@heddle/retry';
import { pino } from 'pino';
import { defer, firstValueFrom } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { failureOf } from './support/failure.js';
import { breakAfter, hangUp, inTurn, reply, serve, silence } from './support/server.js';

const retryTransient = (options = {}) => retry({ retryOn: isRetryable, delay: 0, ...options });

describe('an aspect on a client', () => {
  it('sees named async methods, picks them by pointcut, and can change a call', async () => {
    const server = await serve();
    const seen = [];
    const tenant = defineAspect({
      name: 'tenant',
      pointcut: 'Albums.re*',
      around({ method, args }, proceed) {
        seen.push(`${method.className}.${method.name} ${method.isAsync}`);
        return proceed([{ ...args[0], headers: { tenant: 't' } }]);
      },
    });
    const albums = createClient(
      { baseUrl: server.baseUrl, name: 'Albums', aspects: [tenant] },
      { list: get('/albums'), read: get('/albums/{id}') },
    );
    await albums.list();
    await albums.read({ path: { id: 1 } });
    expect(seen).toEqual(['Albums.read true']);
    expect(server.requests.map(({ headers }) => headers.tenant)).toEqual([undefined, 't']);
    expect(explain(albums)).toEqual([{ method: 'read', aspects: ['tenant'] }]);
  });

  it('works with others: one log line, three attempts, then an open circuit', async () => {
    const server = await serve(reply(503, 'secret', { 'set-cookie': 'secret' }));
    const lines = [];
    const logger = pino({}, { write: (line) => lines.push(line) });
    const aspects = [logged({ logger }), retryTransient(), circuitBreaker({ failures: 3 })];
    const call = server.method(get('/a').query(), { aspects, headers: { key: 'secret' } });

    expect((await failureOf(call({ query: { key: 'secret' } }))).status).toBe(503);
    expect(lines).toHaveLength(1);
    expect(lines[0]).toContain('Api.call (GET /a): the server answered with status 503.');
    expect(lines[0]).not.toContain('secret');
    expect(await failureOf(call)).toBeInstanceOf(CircuitOpenError);
    expect(server.requests).toHaveLength(3);
  });

  it('keeps its circuit closed when one caller passes a value that cannot be sent', async () => {
    const server = await serve(reply(200, [1]));
    const aspects = [retry(), circuitBreaker({ failures: 1 })];
    const call = server.method(get('/a/{id}'), { aspects });
    expect((await failureOf(call({ path: { id: '..' } }))).code).toBe('HEDDLE_INVALID_ARGUMENT');
    expect(await call({ path: { id: 1 } })).toEqual([1]);
  });

  it('can fall back on a failure', async () => {
    const server = await serve(reply(404));
    const aspects = fallback((_call, error) => error.status);
    expect(await server.method(get('/a'), { aspects })()).toBe(404);
  });

  it('can time a call out, and abort its request through its signal', async () => {
    const server = await serve();
    let sent = new AbortController().signal;
    const fetch = (_url, init) => {
      sent = init.signal;
      return new Promise(silence);
    };
    const call = server.method(get('/a'), { aspects: timeout(20), fetch });
    const error = await failureOf(call({ signal: new AbortController().signal }));
    expect(error.name).toBe('TimeoutError');
    expect(sent.aborted).toBe(true);
  });
});

describe('retry on a client', () => {
  it.each([
    ['JSON', post('/a').body(), { title: 'whole' }, '{"title":"whole"}'],
    ['bytes', post('/a').body(bytes), new TextEncoder().encode('whole'), 'whole'],
    ['a Blob', post('/a').body(bytes), new Blob(['whole']), 'whole'],
    ['multipart', post('/a').body(multipart), { a: new File(['whole'], 'a') }, '\r\nwhole\r\n'],
  ])('sends all of a POST of %s at each attempt', async (_, endpoint, body, sent) => {
    const server = await serve(inTurn(reply(503), hangUp, reply(200, [1])));
    const options = { aspects: retry({ delay: 0 }), headers: { 'idempotency-key': 'a1' } };
    expect(await server.method(endpoint, options)({ body })).toEqual([1]);
    const whole = expect.stringContaining(sent);
    expect(server.requests.map(({ text }) => text)).toEqual([whole, whole, whole]);
  });

  it.each([
    ['a GET that gets 503', get('/a'), 503, 3],
    ['a GET that gets 404', get('/a'), 404, 1],
    ['a POST that gets 503', post('/a'), 503, 1],
  ])('under isRetryable sends %s the right number of times', async (_, endpoint, status, count) => {
    const server = await serve(reply(status));
    await failureOf(server.method(endpoint, { aspects: retryTransient() }));
    expect(server.requests).toHaveLength(count);
  });

  describe.each([
    ['is not JSON', reply(201, 'Created'), 'HEDDLE_HTTP_DECODING'],
    ['fails its schema', reply(201, [1]), 'HEDDLE_HTTP_SCHEMA'],
    ['makes its schema throw', reply(201, '"x"'), 'HEDDLE_HTTP_DECODING'],
    ['is too large', reply(201, 'x'.repeat(99)), 'HEDDLE_HTTP_TOO_LARGE'],
    ['breaks off', breakAfter('"1', 201), 'HEDDLE_HTTP_NETWORK'],
  ])('after a success whose body %s', (_, answer, code) => {
    it.each([
      ['does not repeat a POST', post('/a'), 1],
      ['repeats an idempotent POST', post('/a', { idempotent: true }), 3],
    ])('%s', async (_, endpoint, count) => {
      const server = await serve(answer);
      const options = { aspects: retry({ delay: 0 }), maxResponseBytes: 50 };
      const call = server.method(endpoint.returns(z.string().transform(BigInt)), options);
      expect((await failureOf(call)).code).toBe(code);
      expect(server.requests).toHaveLength(count);
    });
  });

  it('does not repeat a POST that times out after a success', async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const fetch = vi.fn(async () => new Response(new ReadableStream(), { status: 201 }));
    const client = createClient(
      { baseUrl: 'http://h', fetch, aspects: retry() },
      { a: post('/a') },
    );
    const failure = failureOf(client.a());
    await vi.runAllTimersAsync();
    expect(await failure).toMatchObject({ code: 'HEDDLE_HTTP_TIMEOUT', retryable: false });
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('asks for the headers again at each attempt', async () => {
    const server = await serve(inTurn(reply(503), reply(200)));
    let token = 0;
    const options = { aspects: retryTransient(), headers: () => ({ token: ++token }) };
    await server.method(get('/a'), options)();
    expect(server.requests.map(({ headers }) => headers.token)).toEqual(['1', '2']);
  });

  it('waits as Retry-After asks, until the signal of the call aborts', async () => {
    const server = await serve(reply(429, '', { 'retry-after': '20' }));
    const controller = new AbortController();
    const onRetry = ({ delayMs }) => controller.abort(delayMs);
    const call = server.method(get('/a'), { aspects: retry({ retryOn: isRetryable, onRetry }) });
    expect(await failureOf(call({ signal: controller.signal }))).toBeGreaterThanOrEqual(20_000);
    expect(server.requests).toHaveLength(1);
  });

  it('works beneath an adapter', async () => {
    const server = await serve(inTurn(reply(503), reply(200, [1])));
    const call = server.method(get('/a').adapt(defer), { aspects: retryTransient() });
    expect(await firstValueFrom(call())).toEqual([1]);
  });
});
