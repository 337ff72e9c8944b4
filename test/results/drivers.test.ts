import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { authorizeResult, currentPrincipal, runAs } from '@heddle/auth';
import { weave } from '@heddle/core';
import { bulkhead, circuitBreaker, fallback, rateLimit, retry, timeout } from '@heddle/retry';
import { eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { Redis } from 'ioredis';
import knex from 'knex';
import mysql from 'mysql2';
import { describe, expect, it, onTestFinished } from 'vitest';
import { recordLog } from '../support/log.js';

const { HEDDLE_MARIADB_URL, HEDDLE_REDIS_URL } = process.env;
const ASPECTS = Object.entries({
  logged: () => recordLog().log,
  retry: () => retry({ delay: 0 }),
  timeout: () => timeout(10_000),
  circuitBreaker: () => circuitBreaker(),
  fallback: () => fallback(() => 'the spare'),
});

describe('knex', () => {
  async function open() {
    const connection = { filename: ':memory:' };
    const db = knex({ client: 'better-sqlite3', connection, useNullAsDefault: true });
    onTestFinished(() => db.destroy());
    await db.schema.createTable('items', (table) => table.integer('id').primary());
    await db('items').insert([{ id: 1 }, { id: 2 }]);
    const statements = [];
    db.on('query', ({ sql }) => statements.push(sql));
    return { db, statements };
  }

  describe.each(ASPECTS)('under %s', (_name, aspect) => {
    it.each([
      ['a woven builder', (db) => weave(db('items'), aspect()).del()],
      [
        'a builder that a method returns',
        (db) => weave({ all: () => db('items').del() }, aspect()).all(),
      ],
    ])('runs only the finished query of %s', async (_title, begin) => {
      const { db, statements } = await open();
      const query = begin(db);
      await sleep(5);
      expect(await query.where({ id: 1 })).toBe(1);
      expect(statements).toEqual(['delete from `items` where `id` = ?']);
    });
  });

  it('reruns the finished query', async () => {
    const { db, statements } = await open();
    const { log, outcomes } = recordLog();
    const tables = ['missing', 'items'];
    const service = weave({ all: () => db(tables.shift()) }, [log, retry({ delay: 0 })]);
    expect(await service.all().where({ id: 2 }).first()).toEqual({ id: 2 });
    expect(statements).toEqual([
      'select * from `missing` where `id` = ? limit ?',
      'select * from `items` where `id` = ? limit ?',
    ]);
    expect(outcomes()).toEqual(['success']);
  });

  it('runs a query for each await, as it does unwoven', async () => {
    const { db, statements } = await open();
    const query = weave({ all: () => db('items') }, retry()).all();
    [await query, await query];
    expect(statements).toHaveLength(2);
  });

  it('calls the callback of asCallback once, with the final outcome', async () => {
    const { db, statements } = await open();
    const errors = [];
    const service = weave({ all: () => db('missing') }, retry({ attempts: 3, delay: 0 }));
    await service.all().asCallback((error) => errors.push(error));
    expect([errors.length, statements.length]).toEqual([1, 3]);
  });

  it('logs a query when it runs, with its true outcome', async () => {
    const { db } = await open();
    const { log, outcomes } = recordLog();
    const query = weave({ all: () => db('missing') }, log).all();
    expect(outcomes()).toEqual([]);
    await expect(query.where({ id: 1 })).rejects.toThrow('no such table');
    expect(outcomes()).toEqual(['error']);
  });

  it('never starts a query that its caller may still be building', async () => {
    const { db, statements } = await open();
    const service = { remove: () => db('items').del() };
    const query = weave(service, retry({ pointcut: 'remove' })).remove();
    await sleep(20);
    expect(statements).toEqual([]);
    await query.where({ id: 1 });
    expect(await db('items').pluck('id')).toEqual([2]);
  });

  it("holds a bulkhead's slot only while the query runs", async () => {
    const { db } = await open();
    const service = weave({ all: () => db('items') }, bulkhead({ limit: 1, pointcut: '*' }));
    const [first, second] = [service.all(), service.all()];
    expect([await second.pluck('id'), await first.count({ n: '*' })]).toEqual([[1, 2], [{ n: 2 }]]);
  });

  it('shows authorizeResult the rows of the finished query, and lets none stream past it', async () => {
    const { db } = await open();
    const policy = (_principal, rows) => rows.every(({ id }) => id === 1);
    const service = weave({ all: () => db('items') }, authorizeResult(policy));
    await runAs({ id: 'ann' }, async () => {
      expect(await service.all().where({ id: 1 })).toEqual([{ id: 1 }]);
      await expect(service.all()).rejects.toMatchObject({ status: 403 });
      expect(() => service.all().stream()).toThrow('a query read with stream()');
    });
  });
});

it("shows authorizeResult what Drizzle's synchronous methods give", () => {
  const items = sqliteTable('items', { id: integer() });
  const db = drizzle(':memory:');
  db.run('CREATE TABLE items AS SELECT 1 AS id UNION SELECT 2');
  const policy = (_principal, result) => !result.some?.(({ id }) => id === 2);
  const queries = {
    all: () => db.select().from(items),
    remove: (id) => db.delete(items).where(eq(items.id, id)),
  };
  const service = weave(queries, authorizeResult(policy));
  runAs({ id: 'ann' }, () => {
    expect(() => service.all().all()).toThrow('denied');
    expect(service.remove(2).run().changes).toBe(1);
    expect(service.all().all()).toEqual([{ id: 1 }]);
  });
});

it.each(['execute', 'run', 'then'])(
  'runs no refused query that is started with %s()',
  async (start) => {
    const db = drizzle(':memory:');
    db.run('CREATE TABLE items (id INT)');
    const items = sqliteTable('items', { id: integer('id') });
    const add = weave(
      (id) => db.insert(items).values({ id }),
      rateLimit({ limit: 1, perMs: 60_000 }),
    );
    const queries = [add(1), add(2)];
    const outcomes = await Promise.allSettled(queries.map(async (query) => query[start]()));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected']);
    expect(db.select().from(items).all()).toEqual([{ id: 1 }]);
  },
);

it('runs a query that runAs returns as that principal, whoever awaits it', async () => {
  const readers = [];
  const logger = { logQuery: () => void readers.push(currentPrincipal()?.id) };
  const db = drizzle(':memory:', { logger });
  const query = runAs({ id: 'bob' }, () => db.select({ one: sql`1` }).from(sql`(SELECT 1)`));
  await runAs({ id: 'admin' }, async () => await query.limit(1));
  expect(readers).toEqual(['bob']);
});

describe.skipIf(!HEDDLE_MARIADB_URL)("mysql2's callbacks (set HEDDLE_MARIADB_URL)", () => {
  it.each(ASPECTS)('run an INSERT once under %s', async (_name, aspect) => {
    const connection = mysql.createConnection(HEDDLE_MARIADB_URL);
    onTestFinished(() => connection.promise().end());
    await connection.promise().query('CREATE TEMPORARY TABLE items (id int)');
    const woven = weave(connection, aspect());
    const error = await new Promise((done) => woven.query('INSERT INTO items VALUES (1)', done));
    await sleep(20);
    const [rows] = await connection.promise().query('SELECT id FROM items');
    expect({ error, rows }).toEqual({ error: null, rows: [{ id: 1 }] });
  });
});

describe.skipIf(!HEDDLE_REDIS_URL)('ioredis (set HEDDLE_REDIS_URL)', () => {
  function open(aspects) {
    const redis = new Redis(HEDDLE_REDIS_URL);
    const key = `heddle-test:${randomUUID()}`;
    onTestFinished(() => redis.del(key).then(() => redis.quit()));
    return { redis: weave(redis, aspects), key };
  }

  it.each(ASPECTS)('runs each command once under %s', async (_name, aspect) => {
    const { redis, key } = open(aspect());
    expect(await redis.incr(key)).toBe(1);
    expect(await new Promise((done) => redis.incr(key, (_error, count) => done(count)))).toBe(2);
    expect(await redis.multi().incr(key).exec()).toEqual([[null, 3]]);
  });

  it('logs an error that goes to a callback, and adds no unhandled rejection', async () => {
    const { log, outcomes } = recordLog();
    const { redis, key } = open(log);
    await redis.set(key, 'text');
    const error = await new Promise((done) => redis.incr(key, done));
    await sleep(5);
    expect(error.message).toMatch('not an integer');
    expect(outcomes()).toEqual(['success', 'error']);
  });
});
