import { propertyAt } from '@heddle/core/authoring';

const MAX_TYPE_LENGTH = 128;

/** What was thrown, in the conventions' terms. */
export interface Failure {
  readonly thrown: unknown;
  /** For `error.type`. It never comes from the message, which would make a series of each error. */
  readonly type: string;
  readonly message?: string | undefined;
  readonly stack?: string | undefined;
  readonly exceptionType: string;
  /** The code of the JSON-RPC error response that this error came in, if it did. */
  readonly rpcCode: number | undefined;
}

export function failureOf(thrown: unknown): Failure {
  const name = textAt(thrown, 'name');
  const code = propertyAt(thrown, 'rpcCode');
  const rpcCode = typeof code === 'number' ? code : undefined;
  // A subclass that sets no name inherits "Error". A remote error knows the class of its original.
  const className =
    rpcCode === undefined
      ? textAt(propertyAt(thrown, 'constructor'), 'name')
      : textAt(thrown, 'className');
  const exceptionType = name === 'Error' ? (className ?? name) : name;
  const message = typeof thrown === 'string' ? thrown : textAt(thrown, 'message');
  const type = (textAt(thrown, 'code') ?? exceptionType ?? '_OTHER').slice(0, MAX_TYPE_LENGTH);
  const stack = textAt(thrown, 'stack');
  return { thrown, type, message, stack, exceptionType: exceptionType ?? type, rpcCode };
}

function textAt(holder: unknown, key: string): string | undefined {
  const value = propertyAt(holder, key);
  return typeof value === 'string' && value !== '' ? value : undefined;
}
