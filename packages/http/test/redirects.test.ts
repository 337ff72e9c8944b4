import { createClient, get, head, post, put } from '@heddle/http';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { inTurn, reply, serve } from './support/server.js';

const redirect = (status, location) => reply(status, 'moved', { location });
const credentials = { authorization: 'Bearer t', 'x-api-key': 'k', cookie: 'c=1' };

describe('a redirect within the origin', () => {
  it.each([
    [301, post, 'GET'],
    [302, post, 'GET'],
    [303, post, 'GET'],
    [307, post, 'POST'],
    [308, post, 'POST'],
    [301, put, 'PUT'],
    [303, put, 'GET'],
  ])('with %i is followed as fetch would (%#)', async (status, verb, method) => {
    const server = await serve(inTurn(redirect(status, 'b?c'), reply(200, [1])));
    const call = server.method(verb('/a').body().withResponse(), { headers: credentials });
    expect(await call({ body: 7 })).toMatchObject({ url: `${server.baseUrl}/b?c`, body: [1] });
    const [text, type] = method === 'GET' ? ['', undefined] : ['7', 'application/json'];
    expect(server.requests[1]).toMatchObject({ method, text, headers: credentials });
    expect(server.requests[1].headers['content-type']).toBe(type);
  });

  it('keeps a HEAD, and reads a Location as UTF-8', async () => {
    const location = Buffer.from('/é').toString('latin1');
    const moved = (response) => response.writeHead(303, { location }).end();
    const server = await serve(inTurn(moved, reply(200)));
    await server.method(head('/a'))();
    expect(server.requests[1].method).toBe('HEAD');
    expect(decodeURI(server.requests[1].url)).toBe('/é');
  });

  it('is followed ten times, and no more', async () => {
    const server = await serve(redirect(302, '/again'));
    await expect(server.method(get('/a'))()).rejects.toThrow('redirected more than 10 times');
    expect(server.requests).toHaveLength(11);
  });

  it.each([
    ['under "none"', redirect(302, '/b'), 'none'],
    ['with no Location', reply(302), undefined],
  ])('is an HttpError %s', async (_, answer, redirects) => {
    const server = await serve(answer);
    expect((await failureOf(server.method(get('/a', { redirects })))).status).toBe(302);
    expect(server.requests).toHaveLength(1);
  });
});

describe('a redirect to another origin', () => {
  it('is refused by default, with the origin and the remedy', async () => {
    const other = await serve();
    const server = await serve(redirect(302, `${other.origin}/b?signature=secret`));
    const error = await failureOf(server.method(get('/a')));
    expect(error.code).toBe('HEDDLE_HTTP_REDIRECT');
    expect(error.message).toContain(`another origin, ${other.origin}. `);
    expect(error.message).toContain('redirects: "any-origin"');
    expect(other.requests).toEqual([]);
  });

  it('is followed on request, without credentials, there or on the way back', async () => {
    const other = await serve((response) => redirect(302, `${server.origin}/c`)(response));
    const server = await serve(inTurn(redirect(302, other.origin), reply(200, [1])));
    const sign = (request, next) => {
      request.headers.set('x-signature', 's');
      return next(request);
    };
    const call = server.method(get('/a', { redirects: 'any-origin' }).returns(), {
      headers: credentials,
      interceptors: [sign],
    });
    expect(await call({ headers: { range: 'bytes=0-' } })).toEqual([1]);
    const secrets = [...Object.keys(credentials), 'x-signature'];
    const carried = ({ headers }) => secrets.filter((name) => name in headers);
    expect([...server.requests, ...other.requests].map(carried)).toEqual([secrets, [], []]);
    expect(other.requests[0].headers).toMatchObject({
      accept: 'application/json',
      range: 'bytes=0-',
    });
  });

  it('never takes a body along', async () => {
    const other = await serve();
    const server = await serve(redirect(307, other.origin));
    const call = server.method(post('/a').body(), { redirects: 'any-origin' });
    await expect(call({ body: 'password' })).rejects.toThrow('A body is never sent on');
    expect(other.requests).toEqual([]);
  });

  const moved = (location) => new Response(null, { status: 302, headers: { location } });
  it.each([
    ['from https to http is never followed', moved('http://h/a')],
    ['not an http(s) URL', moved('data:,a')],
    ['not an http(s) URL', moved('https://')],
    ['holds credentials', moved('https://me:secret@h/')],
    ['the browser hides where to', { type: 'opaqueredirect', status: 0, body: null }],
  ])('is refused under any policy: %s', async (message, response) => {
    const fetch = vi.fn(async () => response);
    const options = { baseUrl: 'https://h', redirects: 'any-origin', fetch };
    const error = await failureOf(createClient(options, { call: get('/a') }).call());
    expect(error.code).toBe('HEDDLE_HTTP_REDIRECT');
    expect(error.message).toContain(message);
    expect(fetch).toHaveBeenCalledOnce();
  });
});
