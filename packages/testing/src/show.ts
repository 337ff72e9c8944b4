import { inspect, types } from 'node:util';
import { HeddleError } from '@heddle/core';

const MAX_LENGTH = 300;

/** A value on one line of bounded length. An error is shown without its stack. */
export function show(value: unknown): string {
  const text = types.isNativeError(value)
    ? `${value.name}: ${value.message}`
    : inspect(value, { depth: 4, compact: true, breakLength: Number.POSITIVE_INFINITY });
  const line = text.replace(/\n\s*/g, ' ');
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line;
}

export function invalidArgument(subject: string, expected: string, value: unknown): HeddleError {
  return new HeddleError(
    'HEDDLE_INVALID_ARGUMENT',
    `${subject}: expected ${expected}, but got ${show(value)}.`,
  );
}
