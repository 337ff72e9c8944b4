import { inspect } from 'node:util';
import { HeddleError } from '@heddle/core';
import { del, get, HttpError, head, isRetryable, options, patch, post, put } from '@heddle/http';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { breakAfter, endless, hangUp, reply, serve, silence } from './support/server.js';

const JSON_TYPE = { 'content-type': 'application/problem+json' };

describe('an HttpError', () => {
  it.each([300, 304, 404, 500])('is thrown for the status %i', async (status) => {
    const server = await serve(reply(status, '', { 'x-trace': 't' }));
    const error = await failureOf(server.method(get('/a/{x}'))({ path: { x: 1 } }));
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toBeInstanceOf(HeddleError);
    expect(error).toMatchObject({
      name: 'HttpError',
      code: 'HEDDLE_HTTP_STATUS',
      message: `Api.call (GET /a/{x}): the server answered with status ${status}.`,
      endpoint: 'Api.call',
      status,
    });
    expect(error.headers.get('x-trace')).toBe('t');
  });

  it.each([
    ['parsed JSON', reply(400, '{"title":"no"}', JSON_TYPE), { title: 'no' }],
    ['text', reply(400, 'no'), 'no'],
    ['malformed JSON as text', reply(400, '{no', JSON_TYPE), '{no'],
    ['an unknown charset as UTF-8', reply(400, 'é', { 'content-type': 'a/b; charset=c' }), 'é'],
    ['nothing', reply(400), undefined],
    ['what came before a break', breakAfter('n', 400), 'n'],
    ['the first 64 KiB of what never ends', endless(400), 'x'.repeat(65_536)],
  ])('holds as its body %s', async (_, answer, body) => {
    const server = await serve(answer);
    const error = await failureOf(server.method(get('/a')));
    expect([error.status, error.body]).toEqual([400, body]);
    await server.requests[0].closed;
  });

  it('holds no more of a body than the size limit', async () => {
    const server = await serve(reply(400, '12345'));
    expect((await failureOf(server.method(get('/a'), { maxResponseBytes: 2 }))).body).toBe('12');
  });

  it.each([
    ['120', 120_000],
    ['0', 0],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 7000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 7000],
    ['Sun Nov  6 08:49:37 1994', 7000],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['9'.repeat(20), Number.MAX_SAFE_INTEGER],
    ['-5', undefined],
    ['1.5', 1500],
    ['soon', undefined],
    ['', undefined],
  ])('reads Retry-After %j as %s ms, by the server’s clock', async (value, ms) => {
    const date = 'Sun, 06 Nov 1994 08:49:30 GMT';
    const server = await serve(reply(503, '', { 'retry-after': value, date }));
    expect((await failureOf(server.method(get('/a')))).retryAfterMs).toBe(ms);
  });

  it('reads a Retry-After date by the local clock if the server sends none', () => {
    const headers = new Headers({ 'retry-after': new Date(Date.now() + 3.6e6).toUTCString() });
    const { retryAfterMs } = new HttpError('busy', { endpoint: 'Api.call', status: 503, headers });
    expect(retryAfterMs / 3.6e6).toBeCloseTo(1, 1);
  });

  it('is known to another copy of the package', async () => {
    const server = await serve(reply(503));
    const error = await failureOf(server.method(get('/a')));
    vi.resetModules();
    const other = await import('@heddle/http');
    expect(other.HttpError).not.toBe(HttpError);
    expect(error).toBeInstanceOf(other.HttpError);
    expect(other.isRetryable(error)).toBe(true);
    expect(error).not.toBeInstanceOf(class extends HttpError {});
    expect(new HeddleError('HEDDLE_HTTP_STATUS', '')).not.toBeInstanceOf(HttpError);
  });
});

describe('a failed connection', () => {
  it.each([
    ['the request failed', hangUp],
    ['the response broke off', breakAfter('[1')],
  ])('names the endpoint and says that %s', async (problem, answer) => {
    const server = await serve(answer);
    const error = await failureOf(server.method(get('/a')));
    expect(error.code).toBe('HEDDLE_HTTP_NETWORK');
    expect(error.message).toBe(`Api.call (GET /a): ${problem} (UND_ERR_SOCKET).`);
    expect(error.cause).toBeInstanceOf(TypeError);
  });
});

describe('a printed error', () => {
  it.each([
    ['HEDDLE_HTTP_STATUS', reply(401, 'secret', { 'set-cookie': 'secret' })],
    ['HEDDLE_HTTP_NETWORK', hangUp],
    ['HEDDLE_HTTP_TOO_LARGE', endless()],
    ['HEDDLE_HTTP_DECODING', reply(200, '{')],
    ['HEDDLE_HTTP_REDIRECT', reply(302, '', { location: '/a?token=secret' })],
    ['HEDDLE_HTTP_TIMEOUT', silence],
  ])('with the code %s shows no value of the request', async (code, answer) => {
    const server = await serve(answer);
    const call = server.method(put('/a/{x}?key=secret').query().body().returns(), {
      headers: { authorization: 'secret' },
      maxResponseBytes: 100,
      timeoutMs: answer === silence ? 5 : undefined,
    });
    const values = { x: 'secret' };
    const error = await failureOf(call({ path: values, query: values, body: values }));
    expect(error.code).toBe(code);
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('secret');
  });
});

describe('isRetryable', () => {
  it.each([
    ...[408, 429, 500, 502, 503, 504].map((status) => [status, true]),
    ...[400, 401, 404, 409, 501].map((status) => [status, false]),
  ])('says of the status %i: %s', async (status, verdict) => {
    const server = await serve(reply(status));
    expect(isRetryable(await failureOf(server.method(get('/a'))))).toBe(verdict);
  });

  it.each([
    ['GET', get('/a'), true],
    ['HEAD', head('/a'), true],
    ['OPTIONS', options('/a'), true],
    ['PUT', put('/a'), true],
    ['DELETE', del('/a'), true],
    ['POST', post('/a'), false],
    ['PATCH', patch('/a'), false],
    ['an idempotent POST', post('/a', { idempotent: true }), true],
    ['a GET that is not idempotent', get('/a', { idempotent: false }), false],
  ])('takes the transient failures of %s only if it may be repeated', async (_, endpoint, may) => {
    const failures = [
      await failureOf((await serve(reply(503))).method(endpoint)),
      await failureOf((await serve(hangUp)).method(endpoint)),
      await failureOf((await serve(silence)).method(endpoint, { timeoutMs: 5 })),
    ];
    expect(failures.map(isRetryable)).toEqual([may, may, may]);
  });

  it.each([
    [new TypeError('fetch failed', { cause: { code: 'ECONNREFUSED' } }), true],
    [new TypeError('fetch failed', { cause: { code: 'CERT_HAS_EXPIRED' } }), false],
    [new TypeError('Failed to fetch'), true],
    [new Error('no mock for this request'), false],
  ])('judges a failure of fetch by its cause (%#)', async (cause, verdict) => {
    const call = (await serve()).method(get('/a'), { fetch: () => Promise.reject(cause) });
    expect(isRetryable(await failureOf(call))).toBe(verdict);
  });

  it('takes no other error', async () => {
    const call = (await serve(reply(200, '{'))).method(get('/a').returns());
    const others = [
      await failureOf(call),
      await failureOf(call({ signal: AbortSignal.abort() })),
      await failureOf(call({ unknown: 1 })),
      null,
    ];
    expect(others.filter(isRetryable)).toEqual([]);
  });
});
