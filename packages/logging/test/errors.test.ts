import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { weaveInPlace } from '@heddle/core';
import { logged } from '@heddle/logging';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { capture, lineFor, raise, setUp, thrownBy } from './support/capture.js';

const TOKEN = 'tok3nOfAnn';
const failure = (message, fields) => Object.assign(new Error(message), fields);

describe('err', () => {
  it("hides a client's Authorization header, also in the cause, and keeps the codes", () => {
    const config = { url: '/orders', headers: { Authorization: `Bearer ${TOKEN}` } };
    const raw = `GET / HTTP/1.1\r\nAuthorization: Token ${TOKEN}\r\n`;
    const cause = failure('socket hang up', { code: 'ECONNRESET', config, raw });
    const error = failure(`refused ${TOKEN}`, { status: 502, config, cause });
    const { err, text } = lineFor({ error });
    expect(text).not.toContain(TOKEN);
    expect(err).toMatchObject({
      message: 'refused [Redacted]',
      status: 502,
      config: { url: '/orders', headers: { Authorization: '[Redacted]' } },
      cause: { type: 'Error', code: 'ECONNRESET', stack: cause.stack },
    });
    expect(error.config.headers.Authorization).toContain(TOKEN);
  });

  it('does not open up a real request that an error holds', async () => {
    const server = createServer((_, response) => response.destroy());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const headers = { 'x-custom': TOKEN };
    const request = get({ host: '127.0.0.1', port: server.address().port, headers });
    const [cause] = await once(request, 'error');
    const { err, text } = lineFor({ error: failure('failed', { request, cause }) });
    expect(err).toMatchObject({ request: '[ClientRequest]', cause: { code: 'ECONNRESET' } });
    expect(text).not.toContain(TOKEN);
  });

  it.each([
    ['by position', ['ann', TOKEN]],
    ['as part of an object', [{ credentials: { user: 'ann', key: TOKEN } }]],
    ['by key', [{ login: { password: TOKEN } }]],
    ['after bulky data', [{ rows: Array(20).fill('x'.repeat(900)), password: TOKEN }]],
  ])('hides an argument masked %s that it quotes, though arguments are off', (_, args) => {
    const { service, texts } = setUp({ redact: [1] }, () => raise(new Error(`bad: ${TOKEN}`)));
    thrownBy(() => service.run(...args));
    expect(texts[0]).toContain('bad: [Redacted]');
    expect(texts[0]).not.toContain(TOKEN);
  });

  it('keeps the frames and the causes of a bulky error', () => {
    const rows = Array(50).fill('x'.repeat(1000));
    const cause = failure('inner', { rows, cause: failure('root', { code: 'E_ROOT' }) });
    const { err, text } = lineFor({ error: failure('m'.repeat(100_000), { rows, cause }) });
    expect(err.stack).toContain('errors.test.ts');
    expect(err.cause.cause.code).toBe('E_ROOT');
    expect(text.length).toBeLessThan(30_000);
  });

  class StockError extends Error {}
  const circular = new Error('again');
  circular.cause = circular;
  it.each([
    ['a subclass', new StockError('none'), { type: 'StockError' }],
    ['an abort', AbortSignal.abort().reason, { type: 'AbortError', code: 20 }],
    ['an aggregate', new AggregateError([new TypeError('a')]), { errors: [{ type: 'TypeError' }] }],
    ['a frozen error', Object.freeze(new Error('cold')), { message: 'cold' }],
    ['a circular cause', circular, { cause: '[Circular]' }],
    ['a plain object', { reason: 'no', token: TOKEN }, { reason: 'no', token: '[Redacted]' }],
    ['a string', 'no', { type: 'string', message: 'no' }],
    ['undefined', undefined, { type: 'undefined' }],
  ])('describes %s, which goes on to the caller', (_, error, err) => {
    const { service, lines } = setUp({}, () => raise(error));
    expect(thrownBy(() => service.run())).toBe(error);
    expect(lines).toMatchObject([{ err }]);
  });
});

describe('a stack', () => {
  function layers(inner, outer, rethrow = raise) {
    const repository = weaveInPlace({ save: () => raise(Object.freeze(new Error('full'))) }, inner);
    const place = () => rethrow(thrownBy(() => repository.save()));
    thrownBy(() => weaveInPlace({ place }, outer).place());
  }
  const hasStack = (err) => 'stack' in err;

  it('is printed by the first logged method that the error leaves', () => {
    const { logger, lines } = capture();
    layers(logged({ logger }), logged({ logger }));
    expect(lines.map(({ err }) => [err.message, hasStack(err)])).toEqual([
      ['full', true],
      ['full', false],
    ]);
  });

  it('is printed further out if the inner line was not written', () => {
    const { logger, lines } = capture();
    layers(logged({ logger, errorLevel: 'debug' }), logged({ logger }));
    expect(lines.map(({ err }) => hasStack(err))).toEqual([true]);
  });

  it('is not repeated as the cause of a new error', () => {
    const { logger, lines } = capture();
    layers(logged({ logger }), logged({ logger }), (cause) => raise(new Error('no', { cause })));
    expect([lines[1].err, lines[1].err.cause].map(hasStack)).toEqual([true, false]);
  });

  it('is not repeated by a second copy of the package', async () => {
    vi.resetModules();
    const copy = await import('@heddle/logging');
    expect(copy.logged).not.toBe(logged);
    const { logger, lines } = capture();
    layers(logged({ logger }), copy.logged({ logger }));
    expect(lines.map(({ err }) => hasStack(err))).toEqual([true, false]);
  });

  it('is not used up by an error that is an argument', () => {
    const { service, lines } = setUp({ args: true }, raise);
    thrownBy(() => service.run(new Error('passed in')));
    expect([lines[0].args[0], lines[0].err].map(hasStack)).toEqual([false, true]);
  });
});
