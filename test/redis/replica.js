// One replica of an application: node replica.js URL PREFIX TIMEOUT_MS
// It runs the tasks that its parent sends.
import { setTimeout as sleep } from 'node:timers/promises';
import { cached, evicts } from '@heddle/cache';
import { weave } from '@heddle/core';
import { exclusive, rateLimit } from '@heddle/retry';
import { redisStore } from '@heddle/retry/redis';
import { createKeyv } from '@keyv/redis';
import { Redis } from 'ioredis';

const [url, prefix, timeoutText] = process.argv.slice(2);
const timeoutMs = Number(timeoutText);
const redis = new Redis(url).on('error', () => {});
const store = redisStore(redis, { prefix, timeoutMs });
const keyv = createKeyv(url, { namespace: prefix });
const cache = cached({ store: keyv, name: 'albums', scope: 'shared', storeTimeoutMs: timeoutMs });
const events = new Set();
process.on('warning', ({ code }) => events.add(code));
process.on('disconnect', () => process.exit());

const outcomeOf = (pending) => pending.catch((error) => error.code ?? error.message);
const times = (count, call) => Promise.all(Array.from({ length: count }, () => outcomeOf(call())));
const advised = (aspect, run) => weave(async (...args) => run(...args), aspect, { name: 'run' });

const find = weave(async function find(_id) {
  return { loadedBy: process.pid, at: new Date() };
}, cache);

/** Calls all three aspects without a break, and records each outcome and how long it took. */
function startLoad() {
  const ran = async () => 'ran';
  const calls = {
    rateLimit: advised(rateLimit({ store, limit: 1e9, perMs: 1000 }), ran),
    exclusive: advised(exclusive({ store, key: () => 'load', waitMs: 100, leaseMs: 500 }), ran),
    cached: () => find(Math.floor(Math.random() * 10)).then(ran),
  };
  const load = { outcomes: new Set(), longestMs: 0, isOver: false };
  const repeat = async ([name, call]) => {
    while (!load.isOver) {
      const startedAt = performance.now();
      load.outcomes.add(`${name}: ${await outcomeOf(call())}`);
      load.longestMs = Math.max(load.longestMs, performance.now() - startedAt);
      await sleep(5);
    }
  };
  load.ended = Promise.all(Object.entries(calls).flatMap((it) => [repeat(it), repeat(it)]));
  return load;
}

let load;
const TASKS = {
  ping: () => Promise.all([redis.ping(), keyv.get('nothing')]),
  find,
  save: weave(async function save(_id) {}, evicts(cache)),

  send: ({ calls, limit }) =>
    times(
      calls,
      advised(rateLimit({ store, limit, perMs: 600_000 }), async () => 'sent'),
    ),

  increment({ calls, isLocked }) {
    const increment = async () => {
      const count = Number(await redis.get(`${prefix}:count`));
      await sleep(1);
      await redis.set(`${prefix}:count`, count + 1);
    };
    const lock = exclusive({ store, key: () => 'count', waitMs: 25_000 });
    return times(calls, isLocked ? advised(lock, increment) : increment);
  },

  job: (options) => outcomeOf(advised(exclusive({ store, ...options }), async () => 'ran')()),

  /** Answers once it has the lock, and holds that for ever. */
  hold: (options) =>
    new Promise((resolve) => {
      const call = advised(exclusive({ store, ...options }), (signal) => {
        signal.addEventListener('abort', () => events.add(`aborted: ${signal.reason.code}`));
        resolve('holding');
        return new Promise(() => {});
      });
      outcomeOf(call(new AbortController().signal)).then(resolve);
    }),

  startLoad() {
    load = startLoad();
  },
  takeOutcomes() {
    const outcomes = [...load.outcomes];
    load.outcomes.clear();
    return outcomes;
  },
  async stopLoad() {
    load.isOver = true;
    await load.ended;
    return load.longestMs;
  },
  events: () => [...events],
};

process.on('message', async ({ task, input }) =>
  process.send({ output: await TASKS[task](input) }),
);
