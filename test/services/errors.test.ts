import { randomUUID } from 'node:crypto';
import { status as grpcStatus, Metadata } from '@grpc/grpc-js';
import { weave } from '@heddle/core';
import { circuitBreaker, circuitsOf, fallback, retry } from '@heddle/retry';
import { connect, expose } from '@heddle/rpc';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CLIENTS, dynamoDb, nodeHttp, refuse, serve, serveGrpc } from './clients.js';

const DENIAL = { isRetried: false, isCounted: false, isAnswered: false };
const ABORT = DENIAL;
const BAD_REQUEST = { isRetried: false, isCounted: false, isAnswered: true };
const FAILURE = { isRetried: true, isCounted: true, isAnswered: true };

/** What the three aspects make of a call that fails, and how long `retry` would wait. */
async function judge(call) {
  const under = (aspect) => weave(async () => call(), aspect)().catch(() => {});
  const stop = new AbortController();
  let waitMs;
  const onRetry = ({ delayMs }) => {
    waitMs = delayMs;
    stop.abort();
  };
  await under(retry({ delay: 1, signal: stop.signal, onRetry }));
  const breaker = circuitBreaker({ failures: 1, scope: 'shared' });
  await under(breaker);
  const isCounted = circuitsOf(breaker)[0].state === 'open';
  const isAnswered = (await under(fallback(() => 'stand-in'))) === 'stand-in';
  return { isRetried: waitMs !== undefined, isCounted, isAnswered, waitMs };
}

/** The verdict must be the same when the error has crossed a remote call. */
async function verdictOn(call) {
  const name = randomUUID();
  const provider = await expose({ call: async () => call() }, { name, methods: ['call'] });
  onTestFinished(() => provider.close());
  const verdict = await judge(call);
  expect(await judge(() => connect({ name, idempotent: ['call'] }).call())).toEqual(verdict);
  return verdict;
}

describe.each(Object.entries(CLIENTS))('an error of %s', (_, send) => {
  it.each([
    [401, {}, DENIAL],
    [403, {}, DENIAL],
    [404, {}, BAD_REQUEST],
    [500, {}, { ...FAILURE, waitMs: 1 }],
    [429, { 'retry-after': '7' }, { ...FAILURE, waitMs: 7000 }],
    [503, { 'retry-after': '3600' }, { ...FAILURE, isRetried: false }],
  ])('with status %i and headers %j', async (status, headers, verdict) => {
    const url = await serve(refuse(status, headers));
    expect(await verdictOn(() => send(url))).toMatchObject(verdict);
  });
});

it.each([
  ['ProvisionedThroughputExceededException', FAILURE],
  ['ThrottlingException', FAILURE],
  ['AccessDeniedException', DENIAL],
  ['ResourceNotFoundException', BAD_REQUEST],
])("DynamoDB's 400 is judged by its name: %s", async (name, verdict) => {
  const body = JSON.stringify({ __type: `com.amazonaws.dynamodb.v20120810#${name}` });
  const url = await serve((response) => response.writeHead(400).end(body));
  expect(await verdictOn(() => dynamoDb(url))).toMatchObject(verdict);
});

it.each([
  ['UNAUTHENTICATED', undefined, DENIAL],
  ['PERMISSION_DENIED', undefined, DENIAL],
  ['CANCELLED', undefined, ABORT],
  ['NOT_FOUND', undefined, BAD_REQUEST],
  ['DEADLINE_EXCEEDED', undefined, FAILURE],
  ['UNAVAILABLE', '2500', { ...FAILURE, waitMs: 2500 }],
  ['RESOURCE_EXHAUSTED', '-1', { ...FAILURE, isRetried: false }],
])("gRPC's %s, with a pushback of %s", async (name, pushback, verdict) => {
  const metadata = new Metadata();
  if (pushback) metadata.set('grpc-retry-pushback-ms', pushback);
  const call = await serveGrpc((respond) => respond({ code: grpcStatus[name], metadata }));
  expect(await verdictOn(call)).toMatchObject(verdict);
});

it.each([{ code: 7 }, { status: 1 }, { response: { statusCode: 200 } }])(
  'a number that is no status says nothing: %j',
  async (fields) => {
    const error = Object.assign(new Error('no'), fields);
    expect(await verdictOn(() => Promise.reject(error))).toMatchObject(FAILURE);
  },
);

// stripe takes no signal, and openai reports every abort in one way.
const { stripe, openai, ...abortable } = {
  ...CLIENTS,
  'node:http': nodeHttp,
  fetch: (url, signal) => fetch(url, { signal }),
};

it.each(Object.entries({ ...abortable, openai }))(
  "a method's own timeout is a failure, with %s",
  async (_, send) => {
    const url = await serve(() => {});
    expect(await verdictOn(() => send(url, AbortSignal.timeout(20)))).toMatchObject(FAILURE);
  },
);

it.each(Object.entries(abortable))('any other abort is none, with %s', async (_, send) => {
  let controller;
  const url = await serve(() => controller.abort());
  const call = () => {
    controller = new AbortController();
    return send(url, controller.signal);
  };
  expect(await verdictOn(call)).toMatchObject(ABORT);
});
