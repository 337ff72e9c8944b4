import { weave, weaveInPlace } from '@heddle/core';
import { logged } from '@heddle/logging';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { capture, raise, setUp, thrownBy } from './support/capture.js';

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

const take = (ms) => void vi.advanceTimersByTime(ms);

describe('a line', () => {
  it('gives class, method, outcome and duration, and by default no values', () => {
    const { service, lines } = setUp({}, () => take(12) ?? 'result');
    expect(service.run('argument')).toBe('result');
    expect(lines).toEqual([
      {
        level: 30,
        class: 'Service',
        method: 'run',
        outcome: 'success',
        durationMs: 12,
        msg: 'Service.run succeeded',
      },
    ]);
  });

  it.each(['run', 'runAsync'])('is written when the promise of %s settles', async (method) => {
    const error = new RangeError('no stock');
    const body = () => new Promise((_, reject) => setTimeout(reject, 30, error));
    const { service, lines } = setUp({}, body);
    const outcome = service[method]().catch((thrown) => thrown);
    expect(lines).toEqual([]);
    await vi.runAllTimersAsync();
    expect(await outcome).toBe(error);
    expect(lines).toEqual([
      {
        level: 50,
        class: 'Service',
        method,
        outcome: 'error',
        durationMs: 30,
        err: { type: 'RangeError', message: 'no stock', stack: error.stack },
        msg: `Service.${method} failed`,
      },
    ]);
  });

  it('has the duration and the values of its own call', async () => {
    const body = (ms) => new Promise((resolve) => setTimeout(resolve, ms, -ms));
    const { service, lines } = setUp({ args: true, result: true }, body);
    service.runAsync(50);
    service.runAsync(20);
    await vi.runAllTimersAsync();
    expect(lines).toMatchObject([
      { durationMs: 20, args: [20], result: -20 },
      { durationMs: 50, args: [50], result: -50 },
    ]);
  });

  it('shows the arguments as they came in', () => {
    const { service, lines } = setUp({ args: true }, (items) => items.pop());
    service.run([1, 2]);
    expect(lines[0].args).toEqual([[1, 2]]);
  });

  it('is written for a generator when iteration ends or fails', async () => {
    const { logger, lines } = capture();
    const target = {
      *count() {
        yield take(5);
        yield take(5);
      },
      async *stream() {
        yield 1;
        throw new Error('cut off');
      },
    };
    const service = weave(target, logged({ logger }));
    const [count, stream] = [service.count(), service.stream()];
    await stream.next();
    expect(lines).toEqual([]);
    expect([...count]).toHaveLength(2);
    await expect(stream.next()).rejects.toThrow('cut off');
    expect(lines).toMatchObject([{ durationMs: 10 }, { method: 'stream', outcome: 'error' }]);
  });

  it('names a lone function, with no class', () => {
    const { logger, lines } = capture();
    weave(function total() {}, logged({ logger }))();
    expect(lines[0]).toMatchObject({ method: 'total', msg: 'total succeeded' });
    expect(lines[0]).not.toHaveProperty('class');
  });

  it('keeps an odd name as text', () => {
    const { logger, lines } = capture();
    weaveInPlace({ '%s"\n'() {} }, logged({ logger }))['%s"\n']();
    expect(lines[0].msg).toBe('Object.%s"\n succeeded');
  });
});

describe('levels', () => {
  it.each([
    [{ level: 'debug' }, 99, []],
    [{ level: 'warn' }, 99, [{ level: 40 }]],
    [{ level: 'silent' }, 99, []],
    [{ slowMs: 100 }, 99, [{ level: 30 }]],
    [{ slowMs: 100 }, 100, [{ level: 40, slow: true }]],
    [{ slowMs: 100, level: 'debug' }, 99, []],
    [{ slowMs: 100, level: 'silent', errorLevel: 'silent' }, 100, [{ level: 40 }]],
    [{ slowMs: 100, level: 'error' }, 100, [{ level: 50, slow: true }]],
  ])('with %j, a success of %i ms gives %j', async (options, ms, expected) => {
    const { service, lines } = setUp(options, () => take(ms));
    service.run();
    service.run();
    await service.runAsync();
    expect(lines).toMatchObject([...expected, ...expected, ...expected]);
  });

  it.each([
    [{ level: 'debug' }, [{ level: 50, durationMs: 100 }]],
    [{ level: 'debug', args: true }, [{ args: [7] }]],
    [{ errorLevel: 'fatal' }, [{ level: 60 }]],
    [{ errorLevel: 'debug' }, []],
    [{ errorLevel: 'silent' }, []],
    [{ errorLevel: 'info', slowMs: 100 }, [{ level: 40, slow: true }]],
    [{ errorLevel: (error, { args }) => (args[0] === 7 ? error : 'error') }, [{ level: 40 }]],
  ])('with %j, a failure gives %j', async (options, expected) => {
    const { service, lines } = setUp(options, () => take(100) ?? raise('warn'));
    thrownBy(() => service.run(7));
    await expect(service.runAsync(7)).rejects.toBe('warn');
    expect(lines).toMatchObject([...expected, ...expected]);
  });

  it('with the level off, does not time a method that has proved synchronous', () => {
    const { service, lines } = setUp({ level: 'debug' }, (text) => JSON.parse(text));
    service.run('1');
    thrownBy(() => service.run('{'));
    expect(lines).toMatchObject([{ outcome: 'error' }]);
    expect(lines[0]).not.toHaveProperty('durationMs');
  });

  it('with the level off, copies nothing', async () => {
    const toJSON = vi.fn();
    const { service } = setUp({ level: 'debug', args: true, result: true }, (value) => value);
    service.run({ toJSON });
    await service.runAsync({ toJSON });
    expect(toJSON).not.toHaveBeenCalled();
  });

  it('are followed when they change at run time', () => {
    const { service, logger, lines } = setUp({ level: 'debug' }, (text) => JSON.parse(text));
    const counts = ['info', 'debug', 'silent', 'error'].map((level) => {
      logger.level = level;
      service.run('1');
      thrownBy(() => service.run('{'));
      return lines.splice(0).length;
    });
    expect(counts).toEqual([1, 2, 0, 1]);
  });
});
