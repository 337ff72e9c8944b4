import type { Attributes } from '@opentelemetry/api';

const MAX_TYPE_LENGTH = 128;

/** What was thrown, in the conventions' terms. */
export interface Failure {
  /** For `error.type`. It never comes from the message, which would make a series of each error. */
  readonly type: string;
  readonly message?: string | undefined;
  /** The attributes of an `exception` event. */
  readonly exception: Attributes;
}

export function failureOf(thrown: unknown): Failure {
  const name = textAt(thrown, 'name');
  // A subclass that sets no name inherits "Error".
  const className = name === 'Error' ? textAt(fieldAt(thrown, 'constructor'), 'name') : undefined;
  const exceptionType = className ?? name;
  const message = typeof thrown === 'string' ? thrown : textAt(thrown, 'message');
  const type = (textAt(thrown, 'code') ?? exceptionType ?? '_OTHER').slice(0, MAX_TYPE_LENGTH);
  const stack = textAt(thrown, 'stack');
  const exception = {
    'exception.type': exceptionType ?? type,
    ...(message && { 'exception.message': message }),
    ...(stack && { 'exception.stacktrace': stack }),
  };
  return { type, message, exception };
}

function textAt(holder: unknown, key: string): string | undefined {
  const value = fieldAt(holder, key);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

function fieldAt(holder: unknown, key: string): unknown {
  try {
    return Reflect.get(Object(holder), key);
  } catch {
    // A getter threw. The span must still end.
    return undefined;
  }
}
