import { bytes, get, head, json, text } from '@heddle/http';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { failureOf } from './support/failure.js';
import { reply, serve } from './support/server.js';

const typed = (type) => ({ 'content-type': type });

describe('a response body', () => {
  it.each([
    ['JSON, whatever its type', get('/a').returns(), '{"a":1}', 'text/plain', { a: 1 }],
    ['text', get('/a').returns(text), '{"a":1}', 'application/json', '{"a":1}'],
    ['JSON by its type, if undeclared', get('/a'), '[1]', 'application/hal+json; a=b', [1]],
    ['text by its type, if undeclared', get('/a'), '[1]', 'text/plain', '[1]'],
  ])('is read as %s', async (_, endpoint, body, type, result) => {
    const server = await serve(reply(200, body, typed(type)));
    expect(await server.method(endpoint)()).toEqual(result);
  });

  it.each([3, 300_000])('is read as %i bytes in a buffer of their own', async (length) => {
    const sent = Buffer.from(Array.from({ length }, (_, index) => index % 251));
    const server = await serve(reply(200, sent));
    const result = await server.method(get('/a').returns(bytes))();
    expect(sent.equals(new Uint8Array(result.buffer))).toBe(true);
  });

  it('is read by the user’s converter, which may be async and build on another', async () => {
    const server = await serve(reply(201, 'a,b'));
    const csv = {
      accept: 'text/csv',
      decode: async (body, head) => [head.status, ...text.decode(body, head).split(',')],
    };
    expect(await server.method(get('/a').returns(csv))()).toEqual([201, 'a', 'b']);
    expect(server.requests[0].headers.accept).toBe('text/csv');
  });

  it.each([
    ['204', get, reply(204)],
    ['205', get, reply(205)],
    ['HEAD', head, reply(200, '', { 'content-length': 1e9 })],
    ['200 with no bytes', get, reply(200, '', typed('application/json'))],
    ['200 with no chunks', get, reply(200, '', { 'transfer-encoding': 'chunked' })],
  ])('is undefined for %s, and nothing is parsed', async (_, verb, answer) => {
    const server = await serve(answer);
    const decode = vi.fn();
    expect(await server.method(verb('/a').returns())()).toBeUndefined();
    expect(await server.method(verb('/a').returns({ decode }))()).toBeUndefined();
    expect(decode).not.toHaveBeenCalled();
  });

  const utf16 = (source) => Buffer.from(source, 'utf16le');
  it.each([
    ['UTF-8 by default', Buffer.from('"é€"'), 'text/plain'],
    ['a UTF-8 mark', Buffer.from('\ufeff"é€"'), 'text/plain'],
    ['a UTF-16LE mark', utf16('\ufeff"é€"'), 'text/plain'],
    ['a UTF-16BE mark', utf16('\ufeff"é€"').swap16(), 'text/plain; charset=utf-16'],
    ['a mark over a charset', Buffer.from('\ufeff"é€"'), 'text/plain; charset=iso-8859-1'],
    ['no charset in a quoted value', Buffer.from('"é€"'), 'text/plain; a="; charset=utf-16"'],
  ])('is decoded by %s', async (_, body, type) => {
    const server = await serve(reply(200, body, typed(type)));
    expect(await server.method(get('/a').returns(text))()).toBe('"é€"');
    expect(await server.method(get('/a').returns(json))()).toBe('é€');
  });

  it.each([
    ['text/plain;charset=utf-16le', utf16('é€'), 'é€'],
    ['text/plain; Charset="ISO-8859-15"', Buffer.of(0xe9, 0xa4), 'é€'],
    ['text/plain; charset=windows-1252', Buffer.of(0xe9, 0x80), 'é€'],
    ['text/plain; charset=latin1, text/plain; charset=latin1', Buffer.of(0xe9, 0x80), 'é€'],
    ['text/plain; charset=iso-8859-16', Buffer.of(0xaa), 'Ș'],
    ['text/plain; charset=euc-kr', Buffer.of(0x8c, 0x63), '똠'],
    ['text/plain; charset=""', Buffer.from('é€'), 'é€'],
  ])('is decoded as text by the charset of %s', async (type, body, result) => {
    const server = await serve(reply(200, body, typed(type)));
    expect(await server.method(get('/a').returns(text))()).toBe(result);
  });

  it.each([
    ['utf-8', 'text/plain', Buffer.from('Zoë', 'latin1')],
    ['shift_jis', 'text/plain; charset=shift_jis', Buffer.of(0x93)],
    ['utf-16le', 'text/plain; charset=latin1', Buffer.of(0xff, 0xfe, 0x41)],
  ])('is refused as text if its bytes do not fit %s', async (charset, type, body) => {
    const server = await serve(reply(200, body, typed(type)));
    expect(await failureOf(server.method(get('/a').returns(text)))).toMatchObject({
      code: 'HEDDLE_HTTP_DECODING',
      message: expect.stringContaining(`its bytes do not fit the charset "${charset}"`),
    });
  });

  it('names the endpoint and the status if it is malformed JSON', async () => {
    const server = await serve(reply(201, '<html>', typed('text/html')));
    const error = await failureOf(server.method(get('/a').returns()));
    expect(error.code).toBe('HEDDLE_HTTP_DECODING');
    expect(error.message).toBe(
      'Api.call (GET /a): the response (status 201) cannot be read: it is not valid JSON ' +
        '(its Content-Type is "text/html").',
    );
    expect(error.cause).toBeInstanceOf(SyntaxError);
  });

  it('is refused in an unknown charset', async () => {
    const server = await serve(reply(200, 'a', typed('text/plain; charset=klingon')));
    await expect(server.method(get('/a').returns(text))()).rejects.toThrow('"klingon", is unknown');
  });

  it('keeps the error of a converter as the cause', async () => {
    const server = await serve();
    const cause = new Error('not CSV');
    const call = server.method(get('/a').returns({ decode: () => Promise.reject(cause) }));
    expect(await failureOf(call)).toMatchObject({ code: 'HEDDLE_HTTP_DECODING', cause });
  });
});

describe('a schema', () => {
  const Album = z.object({ id: z.number(), released: z.coerce.date() });

  it('gives its output', async () => {
    const server = await serve(reply(200, { id: 1, released: '1959-08-17', more: true }));
    const album = await server.method(get('/a').returns(Album))();
    expect(album).toEqual({ id: 1, released: new Date('1959-08-17') });
  });

  it('may be async, and may follow a converter', async () => {
    const server = await serve(reply(200, 'blue'));
    const schema = z.string().transform(async (title) => title.toUpperCase());
    expect(await server.method(get('/a').returns(text, schema))()).toBe('BLUE');
  });

  it('says where the response fails it', async () => {
    const server = await serve(reply(200, [{ id: 'one' }, {}, 3]));
    const error = await failureOf(server.method(get('/a').returns(z.array(Album))));
    expect(error.code).toBe('HEDDLE_HTTP_SCHEMA');
    expect(error.message).toBe(
      'Api.call (GET /a): the response (status 200) fails its schema at "0.id", "0.released", ' +
        '"1.id" and 2 more. The cause lists the issues.',
    );
    expect(error.cause).toHaveLength(5);
  });

  it('may be a function whose issues have keyed paths, or none', async () => {
    const server = await serve();
    const issues = [{ message: 'a', path: [{ key: 'id' }, Symbol('s')] }, { message: 'b' }];
    const standard = { version: 1, vendor: 'test', validate: () => ({ issues }) };
    const call = server.method(
      get('/a').returns(Object.assign(() => {}, { '~standard': standard })),
    );
    await expect(call()).rejects.toThrow('at "id.Symbol(s)", its root.');
  });

  it('decides whether an empty response will do', async () => {
    const server = await serve(reply(204));
    expect(await server.method(get('/a').returns(Album.optional()))()).toBeUndefined();
    await expect(server.method(get('/a').returns(Album))()).rejects.toThrow(
      '(status 204) is empty',
    );
  });
});
