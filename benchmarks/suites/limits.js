import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';

const CALLS = 20;
const LIMIT = 1e9;

/** `protect` returns `work` under a limit or a lock. `check` looks at what Redis holds. */
const onRedis = (protect, check) => async () => {
  const { Redis } = await import('ioredis');
  const redis = new Redis(process.env.HEDDLE_REDIS_URL);
  const prefix = `bench-${randomUUID()}`;
  const keys = () => redis.keys(`*${prefix}*`);
  let runs = 0;
  const guarded = await protect(redis, prefix, async function work(inside) {
    runs++;
    return inside?.();
  });
  return {
    calls: CALLS,
    async run() {
      for (let call = 0; call < CALLS; call++) await guarded();
    },
    async verify(rounds) {
      assert.equal(runs, rounds * CALLS);
      await check({ redis, keys, guarded, runs });
    },
    async close() {
      for (const key of await keys()) await redis.del(key);
      await redis.quit();
    },
  };
};

const heddle = (create) => async (redis, prefix, work) => {
  const { weave } = await import('@heddle/core');
  const { redisStore } = await import('@heddle/retry/redis');
  const store = redisStore(redis, { prefix, timeoutMs: 10_000 });
  return weave(work, create(await import('@heddle/retry'), store));
};

async function limiterByHand(storeClient, keyPrefix, work) {
  const { RateLimiterRedis } = await import('rate-limiter-flexible');
  const limiter = new RateLimiterRedis({ storeClient, keyPrefix, points: LIMIT, duration: 600 });
  return async (inside) => {
    await limiter.consume('work');
    return work(inside);
  };
}

async function mutexByHand(redis, prefix, work) {
  const { Mutex } = await import('redis-semaphore');
  return async (inside) => {
    const mutex = new Mutex(redis, prefix);
    await mutex.acquire();
    try {
      return await work(inside);
    } finally {
      await mutex.release();
    }
  };
}

async function isCounted({ redis, keys, runs }) {
  assert.equal(Number(await redis.get((await keys())[0])), runs);
}

async function isLocked({ keys, guarded }) {
  assert.equal((await guarded(keys)).length, 1);
  assert.deepEqual(await keys(), []);
}

const against = (library, check, create, byHand) => ({
  needs: 'HEDDLE_REDIS_URL',
  warmUpMs: 6000,
  waitsForSocket: true,
  contestants: { Heddle: onRedis(heddle(create), check), [library]: onRedis(byHand, check) },
  targets: [{ of: 'Heddle', against: library, atMost: 1.15 }],
});

export default [
  {
    id: 'rate-limit-redis',
    title: 'A call under a rate limit on Redis',
    ...against(
      'rate-limiter-flexible by hand',
      isCounted,
      ({ rateLimit }, store) => rateLimit({ store, limit: LIMIT, perMs: 600_000 }),
      limiterByHand,
    ),
  },
  {
    id: 'exclusive-redis',
    title: 'A call under a free lock on Redis',
    ...against(
      'redis-semaphore by hand',
      isLocked,
      ({ exclusive }, store) => exclusive({ store }),
      mutexByHand,
    ),
  },
];
