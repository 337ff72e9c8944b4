import { setTimeout as sleep } from 'node:timers/promises';
import { weave, weaveInPlace } from '@heddle/core';
import { exclusive, rateLimit } from '@heddle/retry';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

class WithMethod {
  async run() {}
}
class WithField {
  run = async () => {};
}

describe.each([
  ['exclusive', 'HEDDLE_LOCK_BUSY', (options) => exclusive(options)],
  ['rateLimit', 'HEDDLE_RATE_LIMITED', (it) => rateLimit({ limit: 1, perMs: 600_000, ...it })],
])('%s', (_name, refusal, create) => {
  const refusals = (...calls) => Promise.all(calls.map((call) => call.catch(({ code }) => code)));

  it.each([
    ['proxies', (aspect) => weave(new WithMethod(), aspect)],
    ['instances woven in place', (aspect) => weaveInPlace(new WithMethod(), aspect)],
    ['the arrow fields of instances', (aspect) => weave(new WithField(), aspect)],
    ['objects from one factory', (aspect) => weave({ async run() {} }, aspect)],
  ])('holds across %s', async (_what, make) => {
    const aspect = create();
    expect(await refusals(make(aspect).run(), make(aspect).run())).toEqual([undefined, refusal]);
  });

  it('keeps apart different methods that have one name', async () => {
    const aspect = create();
    const jobs = [{ run: async () => 'mail' }, { run: async () => 'backup' }];
    const calls = jobs.map((job) => weave(job, aspect).run());
    expect(await refusals(...calls)).toEqual(['mail', 'backup']);
  });

  it('keeps apart the functions that one wrapper has made', async () => {
    const aspect = create();
    const calls = ['mail', 'backup'].map((name) => weave(async () => name, aspect)());
    expect(await refusals(...calls)).toEqual(['mail', 'backup']);
  });

  it('refuses a URL as its store, and does not quote it', () => {
    expect(() => create({ store: 'redis://:secret@127.0.0.1' })).toThrow(/but got a string\.$/);
  });
});

it('keeps nothing for an idle method', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const aspects = [rateLimit({ limit: 5, perMs: 10 }), exclusive()];
  let count = 0;
  async function heapAfter(objects) {
    for (let each = 0; each < objects; each++) {
      await weave(new WithMethod(), aspects, { name: `${count++}`.padEnd(5000) }).run();
    }
    await vi.runAllTimersAsync();
    for (let round = 0; round < 3; round++) await sleep(5).then(() => gc());
    return process.memoryUsage().heapUsed;
  }
  // Core remembers a bounded number of names.
  const before = await heapAfter(1500);
  expect(((await heapAfter(1000)) - before) / 1000).toBeLessThan(2500);
});
