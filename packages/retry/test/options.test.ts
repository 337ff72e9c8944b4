import { explain, weave } from '@heddle/core';
import plugin, {
  bulkhead,
  CircuitOpenError,
  circuitBreaker,
  exponential,
  fallback,
  retry,
  TimeoutError,
  timeout,
} from '@heddle/retry';
import { describe, expect, it, vi } from 'vitest';
import { failure, hang, outcomeOf, scripted } from './support/scripted.js';

const refusal = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('a bad option', () => {
  it.each([
    [retry, { attempts: 0 }, 'from 1 to 1000000, or Infinity, but got 0'],
    [retry, { attempts: 1.5 }, 'but got 1.5'],
    [retry, { attempts: '3' }, 'but got "3"'],
    [retry, { attempts: Infinity }, 'Add "maxElapsedMs" or "signal"'],
    [retry, { delay: Number.NaN }, 'but got NaN'],
    [retry, { delay: 2 ** 31 }, 'from 0 to 2147483647'],
    [retry, { maxElapsedMs: 0 }, 'from 1 to 2147483647'],
    [retry, { retryOn: true }, '"retryOn" must be a function'],
    [retry, { signal: new AbortController() }, 'must be an AbortSignal'],
    [retry, { attemps: 2 }, 'Did you mean'],
    [retry, 3, 'expected an options object'],
    [exponential, { factor: 0.5 }, '1 or more, but got 0.5'],
    [exponential, { jitter: 2 }, 'from 0 to 1'],
    [exponential, { initialMs: 50, maxMs: 10 }, 'at least "initialMs" (50), but got 10'],
    [circuitBreaker, { failures: 0 }, 'from 1 to'],
    [circuitBreaker, { failureRate: 50 }, 'at most 1, but got 50'],
    [circuitBreaker, { sampleSize: 10 }, 'without "failureRate"'],
    [circuitBreaker, { resetMs: -1 }, 'but got -1'],
    [circuitBreaker, { scope: 'class' }, '"method", "instance", "shared"'],
    [bulkhead, {}, '"limit" must be a whole number'],
    [bulkhead, { limit: 1, queue: Infinity }, 'from 0 to 1000000, but got Infinity'],
  ])('fails at once: %o with %j', (factory, options, text) => {
    expect(() => factory(options)).toThrow(refusal('HEDDLE_INVALID_OPTION', text));
  });

  it.each([
    [timeout, 0, 'from 1 to 2147483647, but got 0'],
    [timeout, 2 ** 31, 'but got 2147483648'],
    [timeout, '5s', 'but got "5s"'],
    [timeout, { ms: 5 }, 'but got an object'],
    [fallback, null, 'write fallback(() => value)'],
  ])('fails at once: %o with the argument %j', (factory, argument, text) => {
    expect(() => factory(argument)).toThrow(refusal('HEDDLE_INVALID_ARGUMENT', text));
  });
});

describe('the plugin', () => {
  it.each([
    ['retry', {}],
    ['timeout', { ms: 5 }],
    ['circuitBreaker', {}],
    ['bulkhead', { limit: 1 }],
    ['fallback', { handler: () => 1 }],
  ])('makes %s from one object, with a pointcut and an order', (name, options) => {
    const aspect = plugin.aspects[name]({ ...options, pointcut: 'load', order: -1 });
    const first = { name: 'first', pointcut: 'load', before() {} };
    const rows = explain(weave({ async load() {}, size() {} }, [first, aspect]));
    expect(rows.map(({ aspects }) => aspects)).toEqual([[name, 'first']]);
  });

  it('hands on the positional arguments', async () => {
    const { timeout, fallback } = plugin.aspects;
    const aspects = [fallback({ handler: (_, error) => error.timeoutMs }), timeout({ ms: 1 })];
    expect(await scripted(aspects, hang).service.load()).toBe(1);
  });
});

describe('a second copy of the package', () => {
  it('raises errors that the first one recognises', async () => {
    vi.resetModules();
    const copy = await import('@heddle/retry');
    expect(copy.CircuitOpenError).not.toBe(CircuitOpenError);
    const aspects = [retry({ attempts: 9, delay: 0 }), copy.circuitBreaker({ failures: 1 })];
    const error = await outcomeOf(scripted(aspects, failure()).service.load());
    expect(error).toBeInstanceOf(CircuitOpenError);
    expect(error).not.toBeInstanceOf(TimeoutError);
  });
});
