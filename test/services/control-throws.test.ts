import { weave } from '@heddle/core';
import { logged } from '@heddle/logging';
import { traced } from '@heddle/telemetry';
import { SpanStatusCode } from '@opentelemetry/api';
import { describe, expect, it } from 'vitest';
import { capture, raise } from '../../packages/logging/test/support/capture.js';
import { createSdk } from '../../packages/telemetry/test/support/sdk.js';

const ofNext = (digest) => Object.assign(new Error(digest), { digest });
const redirect = () => ofNext('NEXT_REDIRECT;replace;/home;307;');

const SUCCESS = { lines: ['success'], spans: [SpanStatusCode.UNSET], calls: 1, errors: 0 };
const FAILURE = { lines: ['error'], spans: [SpanStatusCode.ERROR], calls: 1, errors: 1 };
const NO_OUTCOME = { lines: [], spans: [SpanStatusCode.UNSET], calls: 0, errors: 0 };

describe.each([
  ['a sync method', (thrown) => () => raise(thrown)],
  ['an async method', (thrown) => async () => raise(thrown)],
])('logs and telemetry, on %s', (_, throwing) => {
  it.each([
    ['a redirect of Next.js', redirect, SUCCESS],
    ['a redirect of SvelteKit', () => ({ status: 303, location: '/home' }), SUCCESS],
    ['a 3xx Response', () => new Response(null, { status: 302 }), SUCCESS],
    ['a bail-out of Next.js', () => ofNext('DYNAMIC_SERVER_USAGE'), NO_OUTCOME],
    ['notFound()', () => ofNext('NEXT_HTTP_ERROR_FALLBACK;404'), FAILURE],
    ['an error that a redirect caused', () => new Error('no', { cause: redirect() }), FAILURE],
  ])('report %s', async (_, make, expected) => {
    const [{ logger, lines }, sdk, thrown] = [capture(), createSdk(), make()];
    const run = weave(throwing(thrown), [logged({ logger }), traced(sdk.providers)]);
    await expect((async () => run())()).rejects.toBe(thrown);
    const count = async (name) => (await sdk.metric(name))?.dataPoints[0]?.value ?? 0;
    expect({
      lines: lines.map(({ outcome }) => outcome),
      spans: sdk.spans().map(({ status }) => status.code),
      calls: await count('heddle.calls'),
      errors: await count('heddle.errors'),
    }).toEqual(expected);
  });
});
