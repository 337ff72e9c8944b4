import { createHmac } from 'node:crypto';
import { get, post } from '@heddle/http';
import { Agent, interceptors as undici, fetch as undiciFetch } from 'undici';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { inTurn, reply, serve } from './support/server.js';

describe('an interceptor', () => {
  it('runs in the order written, and sees the endpoint and any status', async () => {
    const server = await serve(reply(404));
    const log = [];
    const trace = (name) => async (request, next) => {
      log.push(`${name} ${request.endpoint}`);
      const response = await next(request);
      log.push(`${name} ${response.status}`);
      return response;
    };
    await failureOf(server.method(get('/a'), { interceptors: [trace('a'), trace('b')] }));
    expect(log).toEqual(['a Api.call', 'b Api.call', 'b 404', 'a 404']);
  });

  it('can sign the very request that arrives', async () => {
    const server = await serve();
    const hmac = (...parts) => createHmac('sha256', 'key').update(parts.join('\n')).digest('hex');
    const sign = (request, next) => {
      request.headers.set('signature', hmac(request.method, request.url, request.body));
      return next(request);
    };
    const call = server.method(post('/a/{x}').query().body(), { interceptors: [sign] });
    await call({ path: { x: "it's é" }, query: { q: "it's é" }, body: { a: 'é' } });
    const { method, url, text, headers } = server.requests[0];
    expect(headers.signature).toBe(hmac(method, server.origin + url, text));
  });

  it('can refresh a token and send the whole request again', async () => {
    const server = await serve(inTurn(reply(401), reply(200, [1])));
    const refresh = async (request, next) => {
      const response = await next(request);
      if (response.status !== 401) return response;
      await response.body?.cancel();
      request.headers.set('authorization', 'new');
      return next(request);
    };
    const append = (request, next) => {
      request.headers.append('via', 'inner');
      return next(request);
    };
    const options = { headers: { authorization: 'old' }, interceptors: [refresh, append] };
    expect(await server.method(post('/a').body(), options)({ body: 7 })).toEqual([1]);
    expect(server.requests).toMatchObject([
      { text: '7', headers: { authorization: 'old', via: 'inner' } },
      { text: '7', headers: { authorization: 'new', via: 'inner' } },
    ]);
  });

  it('can pass on a changed copy', async () => {
    const server = await serve();
    const addKey = (request, next) => next({ ...request, url: `${request.url}?key=k` });
    await server.method(get('/a'), { interceptors: [addKey] })();
    expect(server.requests[0].url).toBe('/api/a?key=k');
  });

  it('can answer by itself', async () => {
    const server = await serve();
    const call = server.method(get('/a').withResponse(), {
      interceptors: [() => Response.json(1)],
    });
    expect(await call()).toMatchObject({ body: 1, url: `${server.baseUrl}/a` });
    expect(server.requests).toEqual([]);
  });

  it('has its own error passed on as it is', async () => {
    const error = new Error('no key');
    const call = (await serve()).method(get('/a'), { interceptors: [() => Promise.reject(error)] });
    await expect(call()).rejects.toBe(error);
  });

  it.each([
    ['must give a Response', 'HEDDLE_HTTP_NO_RESPONSE', () => {}],
    ['must pass next() the request', 'HEDDLE_INVALID_ARGUMENT', (_, next) => next()],
    [
      'gave a Response whose body is already read',
      'HEDDLE_HTTP_NO_RESPONSE',
      (request, next) => next(request).then((response) => response.text().then(() => response)),
    ],
  ])('is told that it %s', async (message, code, faulty) => {
    const interceptors = [(request, next) => next(request), faulty];
    const error = await failureOf((await serve()).method(get('/a'), { interceptors }));
    expect(error.code).toBe(code);
    expect(error.message).toContain(`Api.call (GET /a): interceptors[1] ${message}`);
  });
});

describe('fetch', () => {
  it('is the global as it is at the time of the call', async () => {
    const call = (await serve()).method(get('/a'));
    vi.stubGlobal('fetch', async () => Response.json('stubbed'));
    onTestFinished(() => vi.unstubAllGlobals());
    expect(await call()).toBe('stubbed');
  });

  it('may be another implementation', async () => {
    const server = await serve(reply(200, [1]));
    const call = server.method(post('/a').body(), { fetch: undiciFetch, headers: { a: 'b' } });
    expect(await call({ body: 7 })).toEqual([1]);
    expect(server.requests).toMatchObject([{ text: '7', headers: { a: 'b' } }]);
  });

  it('must give a Response', async () => {
    const call = (await serve()).method(get('/a'), { fetch: async () => ({ data: 1 }) });
    await expect(call()).rejects.toThrow('"fetch" must give a Response');
  });
});

describe('caching through undici', () => {
  function cachingFetch() {
    const dispatcher = new Agent().compose(undici.cache());
    onTestFinished(() => dispatcher.destroy());
    return (url, init) => fetch(url, { ...init, dispatcher });
  }

  it('serves a fresh response without asking the server', async () => {
    const server = await serve((response, { url }) =>
      reply(200, [url], { 'cache-control': 'max-age=600' })(response),
    );
    const call = server.method(get('/{x}'), { fetch: cachingFetch() });
    const results = [];
    for (const x of 'aba') results.push(...(await call({ path: { x } })));
    expect(results).toEqual(['/api/a', '/api/b', '/api/a']);
    expect(server.requests).toHaveLength(2);
  });

  it('revalidates by ETag', async () => {
    const headers = { 'cache-control': 'max-age=600, no-cache', etag: '"1"' };
    const server = await serve(inTurn(reply(200, [1], headers), reply(304, '', headers)));
    const call = server.method(get('/a'), { fetch: cachingFetch() });
    expect([await call(), await call()]).toEqual([[1], [1]]);
    expect(server.requests[1].headers['if-none-match']).toBe('"1"');
  });

  it('does not serve one user’s response to another', async () => {
    const server = await serve((response, { headers }) =>
      reply(200, [headers.authorization], { 'cache-control': 'max-age=600' })(response),
    );
    const call = server.method(get('/me'), { fetch: cachingFetch() });
    expect(await call({ headers: { authorization: 'ann' } })).toEqual(['ann']);
    expect(await call({ headers: { authorization: 'bob' } })).toEqual(['bob']);
  });
});
