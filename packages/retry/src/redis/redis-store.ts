import { checkOptions, HeddleError } from '@heddle/core';
import { describeType, durationRule, nameRule, propertyAt } from '@heddle/core/authoring';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import type { Counter, Quota, SharedStore } from '../shared-store.js';
import { Connection, type IoredisClient } from './connection.js';
import { canLease, RedisLease } from './redis-lease.js';

/** Releases that differ in this would not see each other's counts and locks. */
const FORMAT = 'v1';

/** The options of {@link redisStore}. */
export interface RedisStoreOptions {
  /** Keeps apart the applications that use one Redis. Default: `'heddle'`. */
  readonly prefix?: string | undefined;
  /** The longest wait for one reply. After it the call is refused. Default: 500. */
  readonly timeoutMs?: number | undefined;
}

/**
 * A store for `rateLimit` and `exclusive` on an ioredis client, which stays yours to close. It needs
 * the packages rate-limiter-flexible and redis-semaphore.
 */
export function redisStore(client: IoredisClient, options: RedisStoreOptions = {}): SharedStore {
  if (typeof propertyAt(client, 'defineCommand') !== 'function') {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `redisStore(): expected a client of ioredis, but got ${describeType(client)}. ` +
        'Write redisStore(new Redis(url)).',
    );
  }
  checkOptions('redisStore()', options, { prefix: nameRule, timeoutMs: durationRule(1) });
  if (!canLease(client)) {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      'redisStore(): this version of redis-semaphore cannot renew or free a lock for Heddle. ' +
        'Install redis-semaphore 5.5.0 or later.',
    );
  }
  const { prefix = 'heddle', timeoutMs = 500 } = options;
  const connection = new Connection(client, timeoutMs);
  // As JSON, no part of a key can pass for another, and every string survives UTF-8.
  return {
    resolutionMs: 1000,
    createCounter: (quota) => createCounter(connection, `${prefix}:${FORMAT}:rate`, quota),
    tryLock: (key, leaseMs) =>
      new RedisLease(connection, `${prefix}:${FORMAT}:lock:${JSON.stringify(key)}`, leaseMs).take(),
  };
}

function createCounter(
  connection: Connection,
  prefix: string,
  { name, limit, perMs }: Quota,
): Counter {
  const limiter = new RateLimiterRedis({
    storeClient: connection.client,
    keyPrefix: `${prefix}:${JSON.stringify(name)}:${limit}:${perMs}`,
    points: limit,
    duration: perMs / 1000,
  });
  return async (key) => {
    try {
      await connection.ask(() => limiter.consume(JSON.stringify(key)));
      return 0;
    } catch (refusal) {
      // In the last millisecond of a window Redis says 0, which must not read as a yes.
      const retryAfterMs = propertyAt(refusal, 'msBeforeNext');
      if (typeof retryAfterMs === 'number') return Math.max(retryAfterMs, 1);
      throw refusal;
    }
  };
}
