import { explain, weave } from '@heddle/core';
import plugin, { logged } from '@heddle/logging';
import { describe, expect, it, vi } from 'vitest';
import { capture, raise, setUp, thrownBy } from './support/capture.js';

describe('the logger', () => {
  it('is found from the instance at each call', () => {
    const { logger, lines } = capture();
    @logged({ logger: (target) => target.log() })
    class Service {
      constructor(public logger) {}
      log() {
        return this.logger;
      }
      run() {}
    }
    for (const tenant of ['a', 'b']) new Service(logger.child({ tenant })).run();
    expect(lines).toMatchObject([
      { tenant: 'a', method: 'run' },
      { tenant: 'b', method: 'run' },
    ]);
  });

  it('keeps its bindings, mixin and redaction, also for failures', () => {
    const { service, logger, lines } = setUp(
      { args: true },
      () => raise(Object.assign(new Error('bad'), { sql: 'select 1' })),
      { mixin: () => ({ traceId: 't1' }), redact: ['err.sql', 'args[*].email'] },
    );
    thrownBy(() => service.run());
    logger.setBindings({ region: 'eu' });
    thrownBy(() => service.run({ email: 'ann@example.com' }));
    expect(lines[1]).toMatchObject({
      traceId: 't1',
      region: 'eu',
      args: [{ email: '[Redacted]' }],
      err: { sql: '[Redacted]' },
    });
  });

  it('is a pino logger with the default settings if none is given', async () => {
    const { logger, lines } = capture();
    const pino = vi.fn(() => logger);
    vi.resetModules();
    vi.doMock('pino', () => ({ pino }));
    const fresh = await import('@heddle/logging');
    vi.doUnmock('pino');
    for (const aspect of [fresh.logged(), fresh.logged()]) weave({ run() {} }, aspect).run();
    expect(pino.mock.calls).toEqual([[]]);
    expect(lines).toHaveLength(2);
  });
});

describe('logged', () => {
  it('on a method, replaces that of the class', () => {
    const { logger, lines } = capture();
    @logged({ logger, args: true })
    class Accounts {
      find(_name) {}
      @logged({ logger })
      logIn(_name, _password) {}
    }
    new Accounts().find('ann');
    new Accounts().logIn('ann', 'hunter2');
    expect(lines.map(({ args }) => args)).toEqual([['ann'], undefined]);
  });

  it('is offered as a plugin, with a pointcut and an order', () => {
    const aspect = plugin.aspects.logged({ logger: capture().logger, pointcut: 'run', order: -1 });
    const first = { name: 'first', pointcut: 'run', before() {} };
    const rows = explain(weave({ run() {}, other() {} }, [first, aspect]));
    expect(rows.map(({ aspects }) => aspects)).toEqual([['logged', 'first']]);
  });

  const custom = { customLevels: { note: 1 }, useOnlyCustomLevels: true, level: 'note' };
  it.each([
    [{ level: 'verbose' }, '"fatal", "silent", but got "verbose"'],
    [{ errorLevel: 50 }, 'but got 50'],
    [{ logger: console }, 'must be a pino logger'],
    [{ logger: capture(custom).logger }, 'with the standard levels'],
    [{ args: 'yes' }, 'true or false'],
    [{ slowMs: -1 }, '0 or more, but got -1'],
    [{ slowMs: Number.NaN }, 'but got NaN'],
    [{ redact: 'email' }, 'an array of keys'],
    [{ redact: ['*.email'] }, 'no path or wildcard'],
    [{ redact: [''] }, 'an array of keys'],
    [{ redact: [-1] }, 'whole numbers from 0'],
    [{ results: true }, 'Did you mean'],
  ])('refuses bad options at once (%#)', (options, text) => {
    expect(thrownBy(() => logged(options))).toMatchObject({
      code: 'HEDDLE_INVALID_OPTION',
      message: expect.stringContaining(text),
    });
  });
});
