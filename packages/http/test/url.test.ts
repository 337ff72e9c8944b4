import { createClient, get } from '@heddle/http';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { failureOf } from './support/failure.js';
import { serve } from './support/server.js';

describe('the URL of a request', () => {
  it.each([
    ['/api', '/a', '/api/a'],
    ['/api', 'a', '/api/a'],
    ['/api/', '/a', '/api/a'],
    ['/api/', 'a', '/api/a'],
    ['', 'a/', '/a/'],
    ['/api', '', '/api'],
    ['/api/', '', '/api/'],
    ['/api', '/', '/api/'],
    ['/api', '?flag', '/api?flag'],
    ['/api', 'jobs:cancel', '/api/jobs:cancel'],
    ['/api', '/é b/%2F?é b', '/api/%C3%A9%20b/%2F?%C3%A9%20b'],
  ])('joins the base path %j and the template %j as %s', async (base, template, url) => {
    const server = await serve();
    await server.method(get(template), { baseUrl: server.origin + base })();
    expect(server.requests[0].url).toBe(url);
  });

  it.each([
    ['po ng', undefined, '/a/po%20ng'],
    ['b/\r\nc: d', undefined, '/a/b%2F%0D%0Ac:%20d'],
    ['b?', { k: 'v?' }, '/a/b%3F?k=v%3F'],
    ['b#', undefined, '/a/b%23'],
    ['b&', { k: 'v&' }, '/a/b&?k=v%26'],
    ['../b', undefined, '/a/..%2Fb'],
    ['%2E%2E', undefined, '/a/%252E%252E'],
    ['..;', undefined, '/a/..%3B'],
    ['..\\b', undefined, '/a/..%5Cb'],
    ['...', undefined, '/a/...'],
    ['$&', undefined, '/a/$&'],
    ['{x}', undefined, '/a/%7Bx%7D'],
    ['a+b', { k: 'a+b' }, '/a/a%2Bb?k=a%2Bb'],
    [0, undefined, '/a/0'],
    [false, undefined, '/a/false'],
    [2n ** 64n, undefined, '/a/18446744073709551616'],
    [new Date(0), undefined, '/a/1970-01-01T00:00:00.000Z'],
  ])('writes the path value %o, with the query %o, as %s', async (x, query, url) => {
    const server = await serve();
    await server.method(get('/a/{x}').query())({ path: { x }, query });
    expect(server.requests[0].url).toBe(`/api${url}`);
  });

  it('fills several placeholders in a segment, and one name in several places', async () => {
    const server = await serve();
    await server.method(get('/{a}/v{a}.{b-c}'))({ path: { a: 1, 'b-c': 'json' } });
    expect(server.requests[0].url).toBe('/api/1/v1.json');
  });

  it.each([
    ['/a/{x}', { x: '.' }],
    ['/a/{x}', { x: '..' }],
    ['/a/{x}', { x: null }],
    ['/a/{x}', { x: '' }],
    ['/a/{x}', {}],
    ['/a/{x}', undefined],
    ['/a/{x}', { x: Number.NaN }],
    ['/a/{x}', { x: ['b'] }],
    ['/a/{x}', { x: {} }],
    ['/a/{x}', { x: '\ud800' }],
    ['/a/{x}', { x: new Date(Number.NaN) }],
    ['/a/.{x}', { x: '.' }],
    ['/a/%2e{x}', { x: '.' }],
    ['/a/{x}{y}', { x: '.', y: '.' }],
  ])('refuses %s with %o, and sends nothing', async (template, path) => {
    const server = await serve();
    const error = await failureOf(server.method(get(template))({ path }));
    expect(error.code).toBe('HEDDLE_INVALID_ARGUMENT');
    expect(error.message).toContain(`Api.call (GET ${template}): the path parameter "x"`);
    expect(server.requests).toEqual([]);
  });

  it.each([
    ['/a', { a: '1', b: null, c: '0', d: false }, '/a?a=1&c=0&d=false'],
    ['/a', { a: '1', b: undefined, c: 0, d: false }, '/a?a=1&c=0&d=false'],
    ['/a', { b: null, c: [] }, '/a'],
    ['/a', {}, '/a'],
    ['/a', { k: [1, null, 'x y'] }, '/a?k=1&k=x%20y'],
    ['/a', { k: '', 'a&b=': 1 }, '/a?k=&a%26b%3D=1'],
    ['/a?flag', { k: 'v' }, '/a?flag&k=v'],
    ['/a?flag', undefined, '/a?flag'],
    ['/a?', { k: 'v' }, '/a?k=v'],
  ])('writes %s with the query %o as %s', async (template, query, url) => {
    const server = await serve();
    await server.method(get(template).query())({ query });
    expect(server.requests[0].url).toBe(`/api${url}`);
  });

  it.each([
    [{ k: { nested: 1 } }, 'the query parameter "k" must be a string'],
    [{ k: [[1]] }, 'but got an array'],
    [{ k: Infinity }, 'but got Infinity'],
    [{ '\udc00': 1 }, 'lone surrogate'],
    [new URLSearchParams('k=v'), 'but got an instance of URLSearchParams'],
    ['k=v', '"query" must be an object of fields, but got a string'],
  ])('refuses the query %o', async (query, message) => {
    const server = await serve();
    await expect(server.method(get('/a').query())({ query })).rejects.toThrow(message);
    expect(server.requests).toEqual([]);
  });
});

describe('any string as a value', () => {
  const awkward = fc.constantFrom(..."./\\%2eE?#&=+;:@$' \t\r\n{}", '\ud800', '\udc00');
  const anyString = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: awkward, maxLength: 5 }),
  );
  const settings = { seed: 8, numRuns: 300 };

  it('arrives in the path as that string, or is refused', async () => {
    const server = await serve();
    const call = server.method(get('/a/{x}/z'));
    const property = fc.asyncProperty(anyString, async (x) => {
      server.requests.length = 0;
      if (['', '.', '..'].includes(x) || !x.isWellFormed()) {
        expect((await failureOf(call({ path: { x } }))).code).toBe('HEDDLE_INVALID_ARGUMENT');
        expect(server.requests).toEqual([]);
        return;
      }
      await call({ path: { x } });
      const { url } = server.requests[0];
      expect(url).not.toContain('?');
      expect(url.split('/').map(decodeURIComponent)).toEqual(['', 'api', 'a', x, 'z']);
    });
    await fc.assert(property, settings);
  });

  it('arrives in the query as that string, or is refused', async () => {
    const server = await serve();
    const call = server.method(get('/a').query());
    const property = fc.asyncProperty(anyString, anyString, async (name, value) => {
      server.requests.length = 0;
      const sending = call({ query: { [name]: value } });
      if (!name.isWellFormed() || !value.isWellFormed()) {
        expect((await failureOf(sending)).code).toBe('HEDDLE_INVALID_ARGUMENT');
        expect(server.requests).toEqual([]);
        return;
      }
      await sending;
      const url = new URL(server.requests[0].url, server.origin);
      expect([url.pathname, ...url.searchParams]).toEqual(['/api/a', [name, value]]);
    });
    await fc.assert(property, settings);
  });

  it('keeps the host, and makes a URL that parsing leaves as it is', async () => {
    let sent = '';
    const fetch = async (url) => {
      sent = url;
      return new Response();
    };
    const client = createClient(
      { baseUrl: 'http://h', fetch },
      { call: get("{x}/it's?it's").query() },
    );
    const usable = anyString.filter((x) => x.isWellFormed() && !/^\.{0,2}$/.test(x));
    const property = fc.asyncProperty(usable, async (x) => {
      await client.call({ path: { x }, query: { x } });
      expect(new URL(sent)).toMatchObject({ host: 'h', href: sent });
    });
    await fc.assert(property, settings);
  });
});
