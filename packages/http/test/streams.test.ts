import { getEventListeners } from 'node:events';
import { text as readAll } from 'node:stream/consumers';
import { get, stream } from '@heddle/http';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failureOf } from './support/failure.js';
import { breakAfter, endless, reply, serve, stallAfter } from './support/server.js';

const download = get('/a').returns(stream);

describe('a streamed response', () => {
  it('is handed over while it arrives, and outlasts the timeout and the size limit', async () => {
    let finish = () => {};
    const server = await serve((response) => {
      response.write('first ');
      finish = () => response.end('last');
    });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const body = await server.method(download, { timeoutMs: 100, maxResponseBytes: 1 })();
    vi.advanceTimersByTime(200);
    finish();
    expect(await readAll(body)).toBe('first last');
  });

  it('is an empty stream if there is no body', async () => {
    const server = await serve(reply(204));
    expect(await readAll(await server.method(download)())).toBe('');
  });

  it('is still an HttpError for a bad status', async () => {
    const server = await serve(reply(404, 'gone'));
    expect(await failureOf(server.method(download))).toMatchObject({ status: 404, body: 'gone' });
  });

  it('fails with the reason of the caller’s signal, and frees its connection', async () => {
    const server = await serve(stallAfter('a'));
    const controller = new AbortController();
    const reading = readAll(await server.method(download)({ signal: controller.signal }));
    globalThis.gc();
    controller.abort(new Error('enough'));
    await expect(reading).rejects.toBe(controller.signal.reason);
    await server.requests[0].closed;
  });

  it.each([
    ['read', reply(200, 'a'), readAll],
    ['cancelled', endless(), (body) => body.cancel()],
    ['broken', breakAfter('a'), (body) => failureOf(readAll(body))],
  ])('lets go of the signal and the connection once %s', async (_, answer, finish) => {
    const server = await serve(answer);
    const { signal } = new AbortController();
    await finish(await server.method(download)({ signal }));
    await server.requests[0].closed;
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it.each([
    ['the caller', download, readAll],
    ['a converter', get('/a').returns({ decodeStream: readAll }), (result) => result],
  ])('names the endpoint if it breaks off while %s reads', async (_, endpoint, read) => {
    const server = await serve(breakAfter('a'));
    const error = await failureOf(server.method(endpoint)().then(read));
    expect(error.code).toBe('HEDDLE_HTTP_NETWORK');
    expect(error.message).toContain('Api.call (GET /a): the response broke off');
  });

  it('goes through the user’s converter', async () => {
    const server = await serve(reply(200, 'é'));
    const decodeStream = (body) => body.pipeThrough(new TextDecoderStream());
    const result = await server.method(get('/a').returns({ decodeStream }))();
    expect(await result.getReader().read()).toEqual({ done: false, value: 'é' });
  });

  it('frees its connection if the converter fails', async () => {
    const server = await serve(endless());
    const decodeStream = () => Promise.reject(new Error('no'));
    const error = await failureOf(server.method(get('/a').returns({ decodeStream })));
    expect(error.code).toBe('HEDDLE_HTTP_DECODING');
    await server.requests[0].closed;
  });
});
