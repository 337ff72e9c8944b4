import { type Call, HeddleError } from '@heddle/core';
import { abandon, isThenable, warn, whenSettled } from '@heddle/core/authoring';
import { describePlace } from './describe.js';

/** Decides about an error or a result. */
export type Filter = (value: unknown, call: Call) => boolean;

/** Makes a user's filter refuse to answer with a promise, which would always count as yes. */
export function syncFilter(
  aspect: string,
  option: string,
  filter: ((value: never, call: never) => unknown) | undefined,
): Filter | undefined {
  if (!filter) return undefined;
  return (value, call) => {
    const answer = filter(value as never, call as never);
    if (!isThenable(answer)) return Boolean(answer);
    // The caller gets the error below. The same fault must not also end the process.
    abandon(answer);
    throw new HeddleError(
      'HEDDLE_ASYNC_FILTER',
      `${describePlace(aspect, call.method)}: "${option}" must return true or false, but ` +
        'returned a promise. Make it synchronous.',
      { cause: value },
    );
  };
}

/** Makes a user's listener harmless to the call: what it throws becomes a process warning. */
export function safeListener<Event extends { readonly call: Call }>(
  aspect: string,
  option: string,
  listener: ((event: never) => unknown) | undefined,
): ((event: Event) => void) | undefined {
  if (!listener) return undefined;
  return (event) => {
    const report = (cause: unknown) => {
      const place = describePlace(aspect, event.call.method);
      const reason = cause instanceof Error ? `: ${cause.message}` : '.';
      const message = `${place}: the call goes on, but "${option}" failed${reason}`;
      warn('HEDDLE_LISTENER_FAILED', message, { cause });
    };
    try {
      const pending = listener(event as never);
      if (isThenable(pending)) whenSettled(pending, undefined, report);
    } catch (error) {
      report(error);
    }
  };
}
