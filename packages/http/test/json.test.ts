import { Readable } from 'node:stream';
import { createClient, del, get, json, nothing, put } from '@heddle/http';
import express from 'express';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { failureOf } from './support/failure.js';
import { breakAfter, endless, reply, serve } from './support/server.js';

describe('a JSON response', () => {
  const read = async (bytes, parameter) => {
    const type = { 'content-type': `application/json${parameter}` };
    return (await serve(reply(200, bytes, type))).method(get('/a').returns())();
  };

  it.each(['ISO-8859-1', 'us-ascii', 'utf8mb4', 'binary', 'utf-16', 'shift_jis'])(
    'in UTF-8 is read as that, though it says %s',
    async (charset) => {
      expect(await read(Buffer.from('"Zoë 😀"'), `; charset=${charset}`)).toBe('Zoë 😀');
    },
  );

  it.each([
    ['ISO-8859-1', Buffer.from('"Zoë"', 'latin1'), 'Zoë'],
    ['utf-16le', Buffer.from('"Zoe"', 'utf16le'), 'Zoe'],
    ['shift_jis', Buffer.of(34, 0x93, 0xfa, 34), '日'],
  ])('that is not UTF-8 is read as %s, if it says so', async (charset, bytes, value) => {
    expect(await read(bytes, `; charset=${charset}`)).toBe(value);
  });

  it.each(['', '; charset=utf-8', '; charset=utf8', '; charset=klingon', '; charset=shift_jis'])(
    'whose bytes fit neither UTF-8 nor %j is an error',
    async (parameter) => {
      expect(await failureOf(read(Buffer.from('"Zoë"', 'latin1'), parameter))).toMatchObject({
        code: 'HEDDLE_HTTP_DECODING',
        message: expect.stringContaining('its bytes do not fit the charset "utf-8"'),
      });
    },
  );
});

describe('a JSON body', () => {
  class Money {
    #cents = 5;
    get cents() {
      return this.#cents;
    }
  }
  const emptied = [
    ...[new Set([1]), new Map([[1, 2]]), new WeakMap(), new Blob(['a']), new ArrayBuffer(1)],
    ...[Uint8Array.of(1), new FormData(), new Headers({ a: 'b' }), new URLSearchParams('a=1')],
    ...[Promise.resolve(), Readable.from([]), new ReadableStream(), [1].values(), /a/],
    ...[new Error('a'), new Money(), Number.NaN, -Infinity, new Date(Number.NaN), [() => {}]],
    { toJSON: () => new Set([1]) },
    new (class Price extends Money {})(),
  ];

  it('is refused, and nothing is sent, if a part would be emptied', async () => {
    const server = await serve();
    const body = { user: { roles: new Set(['admin']) } };
    expect(await failureOf(server.method(put('/a').body())({ body }))).toMatchObject({
      code: 'HEDDLE_INVALID_ARGUMENT',
      message: expect.stringContaining('JSON cannot hold an instance of Set, as under "roles".'),
    });
    expect(server.requests).toEqual([]);
  });

  it.each(emptied.map((value) => [value]))('cannot hold such a part at any depth (%#)', (part) => {
    const nestings = fc.constantFrom(
      (inner) => ({ a: 1, inner }),
      (inner) => [null, inner],
      (inner) => ({ toJSON: () => ({ inner }) }),
    );
    const property = fc.property(fc.array(nestings), (nests) => {
      const body = nests.reduce((inner, nest) => nest(inner), part);
      expect(() => json.encode(body)).toThrow('JSON cannot hold');
    });
    fc.assert(property, { seed: 19, numRuns: 20 });
  });

  it('is otherwise what JSON.stringify gives', () => {
    class Draft {}
    class Line {
      sku = 'tea';
      total = () => 1;
    }
    const others = [new Draft(), new Line(), new Date(0), Buffer.of(1), Object.create(null)];
    const property = fc.property(fc.jsonValue(), (value) => {
      const body = { value, others, none: undefined };
      expect(json.encode(body)).toBe(JSON.stringify(body));
    });
    fc.assert(property, { seed: 19 });
  });
});

describe('returns(nothing)', () => {
  it("takes Express's 200 OK, for which returns() names it", async () => {
    const app = express().delete('/a', (_, response) => response.sendStatus(200));
    const server = await new Promise((done) => {
      const listening = app.listen(0, '127.0.0.1', () => done(listening));
    });
    onTestFinished(() => void server.close().closeAllConnections());
    const client = createClient(
      { baseUrl: `http://127.0.0.1:${server.address().port}` },
      { discard: del('/a').returns(nothing), parse: del('/a').returns() },
    );
    expect(await client.discard()).toBeUndefined();
    await expect(client.parse()).rejects.toThrow('returns(nothing)');
  });

  it.each([endless(), breakAfter('O'), reply(204)])('takes any success (%#)', async (answer) => {
    const server = await serve(answer);
    expect(await server.method(del('/a').returns(nothing))()).toBeUndefined();
    await server.requests[0].closed;
  });

  it('still throws for an error', async () => {
    const call = (await serve(reply(404, 'gone'))).method(del('/a').returns(nothing));
    expect(await failureOf(call)).toMatchObject({ status: 404, body: 'gone' });
  });
});
