import { weave } from '@heddle/core';
import { fallback } from '@heddle/retry';
import { describe, expect, it, vi } from 'vitest';
import { failure, outcomeOf, scripted } from './support/scripted.js';

describe('fallback', () => {
  it('answers a failure, and only a failure, from the call and the error', async () => {
    const aspect = fallback(async (call, error) => `${call.args[0]} is ${error.message}`);
    const { service } = scripted(aspect, 'ok', failure());
    expect([await service.load('a'), await service.load('b')]).toEqual(['ok', 'b is down']);
  });

  it('keeps a synchronous method synchronous', () => {
    const parse = weave(
      (text) => JSON.parse(text),
      fallback(() => null),
    );
    expect([parse('1'), parse('{')]).toEqual([1, null]);
  });

  it('passes on what the handler throws, and does not ask it twice', async () => {
    const handler = vi.fn().mockThrow('worse');
    expect(await outcomeOf(scripted(fallback(handler), failure()).service.load())).toBe('worse');
    expect(handler).toHaveBeenCalledOnce();
  });

  it.each([
    ['status 401', failure({ status: 401 }), undefined],
    ['status 403', failure({ status: 403 }), undefined],
    ['an abort', AbortSignal.abort().reason, undefined],
    ["the reason of the caller's signal", 'left', AbortSignal.abort('left')],
  ])('does not cover up %s', async (_, error, signal) => {
    const aspect = fallback(() => 'cached');
    const { service } = scripted(aspect, () => Promise.reject(error));
    expect(await outcomeOf(service.load(signal))).toBe(error);
  });

  it('handles the errors that fallbackOn picks', async () => {
    const aspect = fallback(() => 'guest', { fallbackOn: (error) => error.status === 401 });
    const { service } = scripted(aspect, failure({ status: 401 }), failure());
    expect(await service.load()).toBe('guest');
    await expect(service.load()).rejects.toThrow('down');
  });
});
