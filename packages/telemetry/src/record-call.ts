import { weave } from '@heddle/core';
import { type Context, context } from '@opentelemetry/api';
import { failureOf } from './failure.js';
import type { Recording } from './recording.js';

const RESUMPTIONS = ['next', 'return', 'throw'] as const;

function runInSpan(recording: Recording, proceed: () => unknown): unknown {
  return context.with(recording.context, proceed);
}

// `around` alone cannot tell when a call is over. After-advice can, for promises of any realm and
// for generators, and leaves query builders unstarted; so the run is itself woven.
const runToEnd = weave(runInSpan, {
  name: 'end of span',
  afterReturning: ({ args }) => (args[0] as Recording).end(),
  afterThrowing: ({ args }, error) => (args[0] as Recording).end(failureOf(error)),
});

/** Runs a call in its recording's context, and ends the recording when the call is over. */
export function recordCall(recording: Recording, proceed: () => unknown): unknown {
  const result = runToEnd(recording, proceed);
  return isGenerator(result) ? resumingIn(recording.context, result) : result;
}

function isGenerator(value: unknown): value is Generator {
  if (typeof value !== 'object' || value === null) return false;
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return tag === 'Generator' || tag === 'AsyncGenerator';
}

/** A generator's body runs in the context of whoever resumes it, and so would lose its span. */
function resumingIn(active: Context, generator: Generator): Generator {
  for (const name of RESUMPTIONS) {
    const resume = generator[name].bind(generator) as (value: unknown) => unknown;
    const value = (sent: unknown) => context.with(active, resume, undefined, sent);
    Object.defineProperty(generator, name, { value, writable: true, configurable: true });
  }
  return generator;
}
