import { randomUUID } from 'node:crypto';
import { authenticated, authorize, currentPrincipal, runAs } from '@heddle/auth';
import { weave, weaveInPlace } from '@heddle/core';
import { retry, timeout } from '@heddle/retry';
import { traced } from '@heddle/telemetry';
import { context } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import axios from 'axios';
import { Redis } from 'ioredis';
import knex from 'knex';
import ky from 'ky';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openaiAt, stripeAt } from './support/clients.js';
import { recordLog } from './support/log.js';
import { failing, serve } from './support/server.js';

const { HEDDLE_REDIS_URL } = process.env;
const BODY = { id: 'a' };
const CHAT = { model: 'm', messages: [] };

function deep(client, limitMs = 10_000) {
  const { log, lines } = recordLog();
  const aspects = [log, retry({ attempts: 3, delay: 0 }), timeout(limitMs)];
  return {
    client: weave(client, aspects, { deep: true, name: 'client' }),
    messages: () => lines.map(({ msg }) => msg),
  };
}

const axiosAt = ({ url }) => axios.create({ baseURL: url, proxy: false });
const kyAt = ({ url }) => ky.create({ prefixUrl: url, retry: 0 });

describe.each([
  ['axios', axiosAt, 'client', async (it) => (await it('/a')).data],
  ['axios', axiosAt, 'client.get', async (it) => (await it.get('/a')).data],
  ['ky', kyAt, 'client', (it) => it('a').json()],
  ['ky', kyAt, 'client.post', (it) => it.post('a').json()],
  ['openai', openaiAt, 'client.chat.completions.create', (it) => it.chat.completions.create(CHAT)],
  [
    'stripe',
    stripeAt,
    'client.checkout.sessions.retrieve',
    (it) => it.checkout.sessions.retrieve('a'),
  ],
])('deep on %s', (_library, create, label, use) => {
  it(`gives one line for ${label}, which succeeds at last`, async () => {
    const server = await serve(failing(2, BODY));
    const { client, messages } = deep(create(server));
    expect(await use(client)).toMatchObject(BODY);
    await vi.waitFor(() => expect(messages()).toEqual([`${label} succeeded`]));
    expect(server.requests).toHaveLength(3);
  });

  it(`gives one line and three requests for ${label}, which always fails`, async () => {
    const server = await serve(failing(Number.POSITIVE_INFINITY));
    const { client, messages } = deep(create(server));
    await expect(use(client)).rejects.toThrow();
    await vi.waitFor(() => expect(messages()).toEqual([`${label} failed`]));
    expect(server.requests).toHaveLength(3);
  });

  it(`bounds ${label} if the server hangs`, async () => {
    const server = await serve(() => undefined);
    await expect(use(deep(create(server), 30).client)).rejects.toMatchObject({
      code: 'HEDDLE_TIMEOUT',
    });
    expect(server.requests.length).toBeLessThanOrEqual(3);
  });
});

it('deep on knex gives one line for a query, and at most three runs', async () => {
  const raw = knex({
    client: 'better-sqlite3',
    connection: { filename: ':memory:' },
    useNullAsDefault: true,
  });
  onTestFinished(() => raw.destroy());
  const { client: db, messages } = deep(raw);
  await raw.schema.createTable('items', (table) => table.integer('id'));
  const statements = [];
  raw.on('query', ({ sql }) => statements.push(sql));
  await db('items').insert([{ id: 1 }, { id: 2 }]);
  expect(await db.select('id').from('items').where({ id: 2 })).toEqual([{ id: 2 }]);
  await expect(db('missing').del().where({ id: 1 })).rejects.toThrow('no such table');
  expect(messages()).toEqual(['client succeeded', 'client.select succeeded', 'client failed']);
  expect(statements.slice(2)).toEqual(Array(3).fill('delete from `missing` where `id` = ?'));
});

it("guards knex's schema builder under deep", () => {
  const db = weave(knex({ client: 'pg' }), authorize(authenticated), { deep: true });
  expect(() => db.schema.dropTable('items')).toThrow('Authentication is required');
});

describe.skipIf(!HEDDLE_REDIS_URL)('deep on ioredis (set HEDDLE_REDIS_URL)', () => {
  it('gives one line for a command, and runs it once', async () => {
    const [raw, key] = [new Redis(HEDDLE_REDIS_URL), `heddle-test:${randomUUID()}`];
    onTestFinished(() => raw.del(key).then(() => raw.quit()));
    const { client, messages } = deep(raw);
    expect([await client.incr(key), await raw.get(key)]).toEqual([1, '1']);
    await expect(client.lpop(key)).rejects.toThrow('WRONGTYPE');
    expect(messages()).toEqual(['client.incr succeeded', 'client.lpop failed']);
  });
});

it('sends three requests under retry in place, though the methods of openai call each other', async () => {
  const server = await serve(failing(Number.POSITIVE_INFINITY));
  const openai = weaveInPlace(openaiAt(server), retry({ attempts: 3, delay: 0 }));
  await expect(openai.chat.completions.create(CHAT)).rejects.toMatchObject({ status: 503 });
  expect(server.requests).toHaveLength(3);
});

it.each([
  [
    'generator',
    function* () {
      yield currentPrincipal().id;
    },
  ],
  [
    'async generator',
    async function* () {
      yield await currentPrincipal().id;
    },
  ],
])('runs a guarded %s as its caller, whoever reads it', async (_title, rows) => {
  const iterator = runAs({ id: 'ann' }, weave(rows, authorize(authenticated)));
  expect((await runAs({ id: 'bob' }, () => iterator.next())).value).toBe('ann');
});

it('keeps the caller within ten frames under traced and logged', () => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  onTestFinished(() => context.disable());
  const service = weaveInPlace({ run: () => new Error().stack }, [traced(), recordLog().log]);
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 10;
  const theCaller = () => [service.run()];
  const [stack] = theCaller();
  Error.stackTraceLimit = stackTraceLimit;
  expect(stack).toContain('theCaller');
});
