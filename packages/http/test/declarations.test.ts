import { HeddleError, isProxy } from '@heddle/core';
import { createClient, del, get, head, options, patch, post, put, stream } from '@heddle/http';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { failureOf } from './support/failure.js';
import { serve } from './support/server.js';

const baseUrl = 'http://h/api';

describe('a client', () => {
  it.each([
    ['GET', get],
    ['POST', post],
    ['PUT', put],
    ['PATCH', patch],
    ['DELETE', del],
    ['HEAD', head],
    ['OPTIONS', options],
  ])('sends %s', async (method, verb) => {
    const server = await serve();
    await server.method(verb('/a'))();
    expect(server.requests).toMatchObject([{ method, url: '/api/a', text: '' }]);
  });

  it('is a dynamic proxy with the declared methods and no others', () => {
    const client = createClient({ baseUrl: new URL(baseUrl) }, { list: get('/a') });
    expect(isProxy(client)).toBe(true);
    expect(client.constructor.name).toBe('HttpClient');
    expect(client.list.name).toBe('list');
    expect(client.other).toBeUndefined();
  });

  it('keeps its own server, though another client has the same endpoints', async () => {
    const servers = [await serve(), await serve()];
    const endpoint = get('/a');
    for (const call of servers.map((server) => server.method(endpoint))) await call();
    expect(servers.map(({ requests }) => requests.length)).toEqual([1, 1]);
  });

  it('leaves a shared declaration as it was when another builds on it', async () => {
    const server = await serve();
    const shared = post('/a');
    await server.method(shared.body())({ body: 1 });
    await expect(server.method(shared)({ body: 1 })).rejects.toThrow('Declare body()');
  });

  it.each([
    [17, 'expected an object of { path, headers, signal }, but got a number'],
    [null, 'but got null'],
    [{ id: 17 }, 'takes { path, headers, signal }, but got "id"'],
    [{ path: { id: 1 }, query: {} }, 'Declare query() on the endpoint'],
    [{ path: { id: 1 }, signal: new AbortController() }, '"signal" must be an AbortSignal'],
  ])('refuses the argument %o', async (args, message) => {
    const server = await serve();
    const error = await failureOf(server.method(get('/a/{id}'))(args));
    expect(error.code).toBe('HEDDLE_INVALID_ARGUMENT');
    expect(error.message).toContain(message);
    expect(server.requests).toEqual([]);
  });
});

describe('making a client', () => {
  it.each([
    ['a GET request cannot have a body', get('/a').body()],
    ['a HEAD request cannot have a body', head('/a').body()],
    ['placeholder in its query', get('/a?k={v}')],
    ['not a URL with a host', get('https://other/a')],
    ['not a URL with a host', get('//other/a')],
    ['has a fragment', get('/a#b')],
    ['has a backslash', get('/a\\b')],
    ['starts no escape', get('/a/%{x}')],
    ['the segment ".."', get('/../a')],
    ['the segment "%2E"', get('/a/%2E')],
    ['malformed placeholder in "{x"', get('/a/{x')],
    ['malformed placeholder in "{}"', get('/a/{}')],
    ['lone surrogate', get('/\ud800')],
    ['template must be a string', get()],
    ['query() takes a type', get('/a').query({ k: 1 })],
    ['body() takes a converter with encode(), but got a schema', post('/a').body(z.string())],
    ['body() takes a converter', post('/a').body(stream)],
    ['but got undefined', get('/a').returns(undefined)],
    ['but got an object and a schema', get('/a').returns(stream, z.string())],
    ['adapt() takes a function', get('/a').adapt({})],
    ['header "accept" holds a line break', get('/a').returns({ accept: 'a\nb', decode() {} })],
    ['expected an endpoint', '/a'],
  ])('names the endpoint and says: %s', async (message, call) => {
    const error = await failureOf(() => createClient({ baseUrl, name: 'Api' }, { call }));
    expect(error).toBeInstanceOf(HeddleError);
    expect(error.code).toBe('HEDDLE_HTTP_INVALID_ENDPOINT');
    expect(error.message).toMatch(/^Api\.call\b/);
    expect(error.message).toContain(message);
  });

  it.each(['then', 'toJSON', 'constructor'])('refuses an endpoint named %s', (name) => {
    expect(() => createClient({ baseUrl }, { [name]: get('/a') })).toThrow('cannot name');
  });

  it.each([[undefined], [{}], [[get('/a')]]])('refuses %o as its endpoints', (endpoints) => {
    expect(() => createClient({ baseUrl }, endpoints)).toThrow('expected an object of endpoints');
  });

  it.each([
    ['ftp://h/secret', 'starts with http:// or https://'],
    ['h:8080/secret', 'starts with http:// or https://'],
    ['/secret', 'must be an absolute URL'],
    ['http://me:secret@h', 'must not hold credentials'],
    ['http://h/?key=secret', 'must not have a query'],
    ['http://h/#secret', 'or a fragment'],
    [undefined, 'but got undefined'],
  ])('refuses the base URL %s, and does not show it', async (baseUrl, message) => {
    const error = await failureOf(() => createClient({ baseUrl }, { list: get('/a') }));
    expect(error.code).toBe('HEDDLE_INVALID_OPTION');
    expect(error.message).toContain('HttpClient.list (GET /a): "baseUrl"');
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('secret');
  });

  it.each([
    [{ timeout: 5 }, 'unknown option "timeout"'],
    [{ timeoutMs: 0 }, '"timeoutMs" must be'],
    [{ timeoutMs: 2 ** 31 }, '"timeoutMs" must be'],
    [{ maxResponseBytes: 1.5 }, '"maxResponseBytes" must be'],
    [{ redirects: 'follow' }, '"redirects" must be'],
    [{ headers: 'Bearer secret' }, '"headers" must give an object or a Headers, but got a string'],
    [{ headers: { a: 'b\n' } }, 'the header "a" holds a line break'],
  ])('refuses %o on the client and on an endpoint', async (given, message) => {
    for (const make of [
      () => createClient({ baseUrl, ...given }, { list: get('/a') }),
      () => createClient({ baseUrl }, { list: get('/a', given) }),
    ]) {
      const error = await failureOf(make);
      expect(error.code).toBe('HEDDLE_INVALID_OPTION');
      expect(error.message).toContain(message);
    }
  });

  it.each([
    ['interceptors', () => {}],
    ['interceptors', [null]],
    ['fetch', {}],
    ['name', ''],
  ])('refuses the option %s as %o', (name, value) => {
    expect(() => createClient({ baseUrl, [name]: value }, { list: get('/a') })).toThrow(
      `"${name}" must be`,
    );
  });
});
