import { weaveInPlace } from '@heddle/core';
import { logged } from '@heddle/logging';
import { pino } from 'pino';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { capture, raise, setUp, thrownBy } from './support/capture.js';

const catchWarnings = () =>
  vi.spyOn(process, 'emitWarning').mockImplementation(() => {}).mock.calls;
afterEach(() => {
  vi.restoreAllMocks();
});

describe('the outcome of a call', () => {
  const broken = () => raise(new Error('disk full'));
  it.each([
    ['the destination throws', pino({}, { write: broken }), 'disk full'],
    ['a mixin throws', capture({ mixin: broken }).logger, 'disk full'],
    ['the logger function throws', broken, 'disk full'],
    ['the logger function finds none', () => undefined, 'a pino logger, but returned undefined'],
  ])('is unchanged when %s, with one warning a method', async (_, logger, reason) => {
    const warnings = catchWarnings();
    const { service } = setUp({ logger }, (fails) => (fails ? raise('own') : 'ok'));
    expect([service.run(), thrownBy(() => service.run(true))]).toEqual(['ok', 'own']);
    expect(await service.runAsync()).toBe('ok');
    await expect(service.runAsync(true)).rejects.toBe('own');
    expect(warnings).toMatchObject(
      ['run', 'runAsync'].map((method) => [
        {
          code: 'HEDDLE_LOGGING_FAILED',
          message: expect.stringMatching(`"logged" on Service.${method}: .*${reason}`),
        },
      ]),
    );
  });

  it.each([[broken], [() => 'loud']])('is logged as an error if errorLevel is %s', (errorLevel) => {
    const warnings = catchWarnings();
    const { service, lines } = setUp({ errorLevel }, raise);
    expect(thrownBy(() => service.run('own'))).toBe('own');
    expect(lines).toMatchObject([{ level: 50 }]);
    expect(warnings).toHaveLength(1);
  });

  it('may be a lazy thenable, which is not started', () => {
    const then = vi.fn();
    const query = { then };
    const { service, lines } = setUp({ result: true }, () => query);
    expect(service.run()).toBe(query);
    expect(then).not.toHaveBeenCalled();
    expect(lines).toHaveLength(1);
  });

  it('may be a promise with properties, which it keeps', () => {
    const cancel = () => {};
    const { service } = setUp({}, () => Object.assign(Promise.resolve(), { cancel }));
    expect(service.run().cancel).toBe(cancel);
  });

  it('may be a proxy that lets nothing be read', () => {
    const strict = new Proxy({}, { get: broken, has: broken, ownKeys: broken });
    const { logger, lines } = capture();
    const service = weaveInPlace({ run: () => strict }, logged({ logger, result: true }));
    expect(service.run() === strict).toBe(true);
    expect(lines[0].result).toBe('[Unreadable]');
  });

  it('may be an object whose toJSON calls logged methods', () => {
    const { logger, lines } = capture();
    @logged({ logger, result: true })
    class Cart {
      self() {
        return this;
      }
      toJSON() {
        return { isCart: this.self() instanceof Cart };
      }
    }
    new Cart().self();
    expect(lines).toMatchObject([{ method: 'self', result: { isCart: true } }]);
  });
});
