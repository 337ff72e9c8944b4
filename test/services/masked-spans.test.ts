import { execFileSync } from 'node:child_process';
import { weave } from '@heddle/core';
import { traced } from '@heddle/telemetry';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { DrizzleQueryError } from 'drizzle-orm';
import { expect, it } from 'vitest';

const SECRET = 'swordfish';

const raise = (error) => {
  throw error;
};

function spanOf(method, mask) {
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [new SimpleSpanProcessor(exporter)];
  const tracerProvider = new BasicTracerProvider({ spanProcessors });
  const run = weave(method, traced({ tracerProvider, mask }));
  expect(() => run({ password: SECRET })).toThrow(SECRET);
  const [{ status, events, attributes }] = exporter.getFinishedSpans();
  return { status, events, attributes };
}

it.each([
  ['is too weak', ({ password }) => raise(new Error(`${password} is too weak`))],
  ['insert into', () => raise(new DrizzleQueryError('insert into "user" values ($1)', [SECRET]))],
  [
    '--token',
    () => execFileSync(process.execPath, ['-e', 'process.exit(1)', '--', '--token', SECRET]),
  ],
])('by default a span keeps "%s", and loses the secret', (kept, method) => {
  const span = spanOf(method, undefined);
  expect(span.status.message).toContain(kept);
  expect(span.events[0].attributes['exception.stacktrace']).toContain('masked-spans.test.ts');
  expect(JSON.stringify(span)).not.toContain(SECRET);
});

it.each([() => raise(new Error('broken')), () => {}, async () => raise(new Error('late'))])(
  'a mask that fails lets no text through (%#)',
  (mask) => {
    const { status, events } = spanOf(() => raise(new Error(SECRET)), mask);
    expect(status.message).toBeUndefined();
    expect(events[0].attributes).toEqual({ 'exception.type': 'Error' });
  },
);
