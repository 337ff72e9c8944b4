import { get } from '@heddle/http';
import { Headers as UndiciHeaders } from 'undici';
import { describe, expect, it } from 'vitest';
import { failureOf } from './support/failure.js';
import { serve } from './support/server.js';

describe('headers', () => {
  it('of the call replace those of the endpoint, and those replace the client’s', async () => {
    const server = await serve();
    const call = server.method(get('/a', { headers: { B: 'endpoint', c: 'endpoint' } }), {
      headers: { a: 'client', b: 'client', c: 'client', d: 'client', e: 'client' },
    });
    await call({ headers: { C: 3, d: null, e: undefined, since: new Date(0) } });
    const { headers } = server.requests[0];
    expect(headers).toMatchObject({ a: 'client', b: 'endpoint', c: '3', e: 'client' });
    expect(headers.since).toBe('Thu, 01 Jan 1970 00:00:00 GMT');
    expect(headers).not.toHaveProperty('d');
  });

  it('given to one call do not reach the next', async () => {
    const server = await serve();
    const call = server.method(get('/a'), { headers: { a: 'client', b: 'client' } });
    await call({ headers: { a: 'call', b: null, once: 'call' } });
    await call();
    expect(server.requests[0].headers.once).toBe('call');
    expect(server.requests[1].headers).toMatchObject({ a: 'client', b: 'client' });
    expect(server.requests[1].headers).not.toHaveProperty('once');
  });

  it('come from functions, sync or async, asked again for each call', async () => {
    const server = await serve();
    let token = 0;
    const call = server.method(get('/a', { headers: () => ({ b: token }) }), {
      headers: async () => ({ a: ++token }),
    });
    await call();
    await call();
    expect(server.requests.map(({ headers }) => headers.a + headers.b)).toEqual(['11', '22']);
  });

  it.each([Headers, UndiciHeaders])('may be a Headers of any fetch (%#)', async (Class) => {
    const server = await serve();
    await server.method(get('/a'))({ headers: new Class({ a: '1' }) });
    expect(server.requests[0].headers.a).toBe('1');
  });

  it('accept what the converter reads, unless the client says otherwise', async () => {
    const server = await serve();
    await server.method(get('/a').returns())();
    await server.method(get('/a').returns(), { headers: { accept: 'application/v2+json' } })();
    expect(server.requests.map(({ headers }) => headers.accept)).toEqual([
      'application/json',
      'application/v2+json',
    ]);
  });

  it.each([
    [{ a: 'secret\r\nb: c' }, 'the header "a" holds a line break'],
    [{ a: 'secret\r\n' }, 'the header "a" holds a line break'],
    [{ a: 'secret\0' }, 'a control character'],
    [{ a: 'secret€' }, 'beyond Latin-1'],
    [{ a: ['secret'] }, 'but got an array'],
    [{ 'a: secret': '' }, '"a:…" is not a valid header name'],
    [{ 'a\r\nb': 'secret' }, 'is not a valid header name'],
    [{ Host: 'secret' }, '"Host" follows from the request'],
    [{ 'content-length': 1 }, 'follows from the request'],
    [new Map([['a', 'secret']]), 'but got an instance of Map'],
  ])('refuse %o from a call or a function, and nothing is sent', async (headers, message) => {
    const server = await serve();
    for (const send of [
      () => server.method(get('/a'))({ headers }),
      () => server.method(get('/a'), { headers: () => headers })(),
    ]) {
      const error = await failureOf(send);
      expect(error.code).toBe('HEDDLE_INVALID_ARGUMENT');
      expect(error.message).toContain('Api.call (GET /a): ');
      expect(error.message).toContain(message);
      expect(error.message).not.toContain('secret');
    }
    expect(server.requests).toEqual([]);
  });

  it('refuse a function that returns nothing, rather than go without its token', async () => {
    const server = await serve();
    await expect(server.method(get('/a'), { headers() {} })()).rejects.toThrow('got undefined');
  });

  it('let the error of a function through as it is', async () => {
    const server = await serve();
    const error = new Error('no token');
    const call = server.method(get('/a'), { headers: () => Promise.reject(error) });
    await expect(call()).rejects.toBe(error);
  });
});
