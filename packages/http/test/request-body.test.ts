import { Readable } from 'node:stream';
import { bytes, form, json, multipart, post, text } from '@heddle/http';
import { describe, expect, it } from 'vitest';
import { failureOf } from './support/failure.js';
import { serve } from './support/server.js';

const FORM = 'application/x-www-form-urlencoded';
const BYTES = 'application/octet-stream';
const csv = { contentType: 'text/csv', encode: (row) => row.join(',') };
const partsOf = ({ body, headers }) => new Response(body, { headers }).formData();

describe('a request body', () => {
  it.each([
    [json, { a: 'é' }, '{"a":"é"}', 'application/json'],
    [json, null, 'null', 'application/json'],
    [json, '', '""', 'application/json'],
    [json, new URL('http://h/'), '"http://h/"', 'application/json'],
    [json, undefined, '', undefined],
    [text, 'é', 'é', 'text/plain; charset=utf-8'],
    [bytes, Buffer.from('abcd').subarray(1, 3), 'bc', BYTES],
    [bytes, Uint8Array.of(97).buffer, 'a', BYTES],
    [bytes, new Blob(['a']), 'a', BYTES],
    [bytes, new Blob(['a'], { type: 'image/png' }), 'a', 'image/png'],
    [form, { a: 'Bob Smith', b: null, c: [1, 2] }, 'a=Bob+Smith&c=1&c=2', FORM],
    [form, { 'a&': '=+\n' }, 'a%26=%3D%2B%0A', FORM],
    [form, new URLSearchParams('a=1'), 'a=1', FORM],
    [csv, [1, 2], '1,2', 'text/csv'],
  ])('is encoded by its converter (%#)', async (converter, body, sent, type) => {
    const server = await serve();
    await server.method(post('/a').body(converter))({ body });
    expect(server.requests[0].text).toBe(sent);
    expect(server.requests[0].headers['content-type']).toBe(type);
  });

  it.each([
    ['JSON by default', post('/a').body(), undefined, 'application/json'],
    ['the client’s in place of that', post('/a').body(), 'client/json', 'client/json'],
    ['a named converter’s over the client’s', post('/a').body(form), 'client/json', FORM],
    [
      'the endpoint’s over both',
      post('/a', { headers: { 'Content-Type': 'endpoint/form' } }).body(form),
      'client/json',
      'endpoint/form',
    ],
  ])('has as its type %s', async (_, endpoint, clientType, type) => {
    const server = await serve();
    await server.method(endpoint, { headers: { 'content-type': clientType } })({ body: { a: 1 } });
    expect(server.requests[0].headers['content-type']).toBe(type);
  });

  it('goes as multipart, with its boundary, despite a default Content-Type', async () => {
    const server = await serve();
    const call = server.method(post('/a').body(multipart), {
      headers: { 'Content-Type': 'application/json' },
    });
    const cover = new File(['png'], 'cover art.png', { type: 'image/png' });
    await call({ body: { title: 'Blue', tags: [1, 2], none: null, cover } });

    const [request] = server.requests;
    expect(request.headers['content-type']).toMatch(/^multipart\/form-data; boundary=.+/);
    expect(request.text).toContain('name="title"\r\n\r\nBlue\r\n');
    const parts = await partsOf(request);
    expect([...parts.keys()]).toEqual(['title', 'tags', 'tags', 'cover']);
    expect(parts.get('cover')).toMatchObject({ name: 'cover art.png', type: 'image/png' });
    expect(await parts.get('cover').text()).toBe('png');
  });

  it('may be a FormData, whose names cannot split a part’s header', async () => {
    const server = await serve();
    const body = new FormData();
    body.append('a"\r\nx: y', new File(['1'], 'b"\r\nx: y'));
    const headers = { 'content-type': 'multipart/form-data' };
    await server.method(post('/a').body(multipart))({ body, headers });
    expect(server.requests[0].text).not.toContain('\r\nx: y');
    expect([...(await partsOf(server.requests[0]))]).toHaveLength(1);
  });

  it.each([
    [json, new FormData(), 'JSON cannot hold an instance of FormData'],
    [json, new Map(), 'JSON cannot hold an instance of Map'],
    [json, Buffer.from('a'), 'JSON cannot hold an instance of Uint8Array'],
    [json, Promise.resolve({}), 'JSON cannot hold an instance of Promise'],
    [json, Readable.from([]), 'JSON cannot hold'],
    [json, () => {}, 'JSON cannot hold a function'],
    [json, { a: 1n }, 'the body cannot be encoded'],
    [text, 1, 'must be a string, but got a number'],
    [bytes, new ReadableStream(), 'but got an instance of ReadableStream'],
    [form, { a: {} }, 'the form field "a" must be'],
    [form, 'a=1', 'a form body must be an object of fields'],
    [multipart, { a: Uint8Array.of(1) }, 'the non-Blob part "a" must be'],
    [{ encode: () => new ReadableStream() }, 1, 'encode() must return a string'],
  ])('is refused if it would not arrive as it is (%#)', async (converter, body, message) => {
    const server = await serve();
    const error = await failureOf(server.method(post('/a').body(converter))({ body }));
    expect(error.code).toBe('HEDDLE_INVALID_ARGUMENT');
    expect(error.message).toContain('Api.call (POST /a): ');
    expect(error.message).toContain(message);
    expect(server.requests).toEqual([]);
  });

  it('keeps the error of a converter as the cause', async () => {
    const server = await serve();
    const error = await failureOf(server.method(post('/a').body(csv))({ body: 1 }));
    expect(error.cause).toBeInstanceOf(TypeError);
  });
});
