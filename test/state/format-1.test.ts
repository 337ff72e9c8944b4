import { randomUUID } from 'node:crypto';
import { runAs } from '@heddle/auth';
import { cached, evicts } from '@heddle/cache';
import { weave, weaveInPlace } from '@heddle/core';
import { exclusive, rateLimit } from '@heddle/retry';
import { redisStore } from '@heddle/retry/redis';
import { createKeyv } from '@keyv/redis';
import { Redis } from 'ioredis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import data from './format-1/data.json' with { type: 'json' };
import { CALLS, define, defineLimits } from './format-1/program.js';

const { HEDDLE_REDIS_URL } = process.env;
const heddle = { weave, weaveInPlace, cached, evicts, rateLimit, exclusive };

describe.skipIf(!HEDDLE_REDIS_URL)('what 0.1.1 has stored in Redis (set HEDDLE_REDIS_URL)', () => {
  async function restore() {
    // Keyv checks an entry's expiry by the clock, so that must be as it was.
    vi.useFakeTimers({ toFake: ['Date'], now: 0 });
    const prefix = `test-${randomUUID()}`;
    const redis = new Redis(HEDDLE_REDIS_URL);
    const keyv = createKeyv(HEDDLE_REDIS_URL, { namespace: prefix });
    const keys = async () => (await redis.keys(`*${prefix}*`)).sort();
    onTestFinished(async () => {
      vi.useRealTimers();
      await redis.del(await keys());
      await Promise.all([redis.quit(), keyv.disconnect()]);
    });
    for (const [key, value] of Object.entries(data)) {
      await redis.set(key.replace('PREFIX', prefix), value, 'PX', 60_000);
    }
    const start = (per, load = () => 'loaded') =>
      define(heddle, keyv, { per, scope: 'shared', storeTimeoutMs: 10_000 }, load);
    return { redis, prefix, keys, start };
  }

  it('is read whole by a cache that is for everyone, but for what was evicted', async () => {
    const app = (await restore()).start('everyone');
    for (const [call, value] of CALLS) expect(await call(app)).toStrictEqual(value);
    expect(await app.albums.find(9)).toBe('loaded');
  });

  it('is under the keys that such a cache writes and evicts', async () => {
    const { redis, keys, start } = await restore();
    const isOfCache = (key) => key.includes(':cache:');
    const old = (await keys()).filter(isOfCache);
    await redis.del(old);
    const app = start('everyone');
    await Promise.all([app.clear(), app.save(7), app.save(9)]);
    await app.albums.find(9);
    for (const [call] of CALLS) await call(app);
    expect((await keys()).filter(isOfCache)).toEqual(old);
  });

  it('is given to no caller by default, since it may have been made for another', async () => {
    const app = (await restore()).start(undefined);
    expect(await app.albums.find(7)).toBe('loaded');
    expect(await runAs({ id: 'ann' }, () => app.albums.find(7))).toBe('loaded');
  });

  it("evicts a caller's entry by its marks", async () => {
    const { redis, keys, start } = await restore();
    let loads = 0;
    const app = start(undefined, () => ++loads);
    const find = () => runAs({ id: 'ann' }, () => app.albums.find(9));
    const marks = (await keys()).filter((key) => key.includes(':mark:'));
    const values = await redis.mget(marks);
    await redis.del(marks.filter((key) => !key.endsWith(':all')));
    expect([await find(), await find()]).toEqual([1, 1]);
    await redis.mset(marks.flatMap((key, at) => [key, values[at]]));
    expect(await find()).toBe(2);
  });

  it('still counts, and still locks', async () => {
    const { redis, prefix } = await restore();
    const store = redisStore(redis, { prefix, timeoutMs: 10_000 });
    const { send, settle } = defineLimits(heddle, store, async () => 'ran');
    const outcomes = [];
    for (const call of [() => send('ann'), () => send('ann'), () => settle('account:7')]) {
      outcomes.push(await call().catch(({ code }) => code));
    }
    expect(outcomes).toEqual(['ran', 'HEDDLE_RATE_LIMITED', 'HEDDLE_LOCK_BUSY']);
  });
});
