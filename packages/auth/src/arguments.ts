import { HeddleError, type OptionRule } from '@heddle/core';

export const functionRule: OptionRule = {
  expected: 'a function',
  accepts: (value) => typeof value === 'function',
};

export const namesRule: OptionRule = {
  expected: 'an array of one or more strings that are not empty',
  accepts: (value) => Array.isArray(value) && value.length > 0 && [...value].every(isName),
};

export function isName(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

export function invalidArgument(subject: string, problem: string): HeddleError {
  return new HeddleError('HEDDLE_INVALID_ARGUMENT', `${subject}: ${problem}`);
}

export function requireFunction(subject: string, expected: string, value: unknown): void {
  if (typeof value === 'function') return;
  throw invalidArgument(subject, `expected ${expected}, but got ${kindOf(value)}.`);
}

export function requireName(subject: string, expected: string, value: unknown): void {
  if (isName(value)) return;
  throw invalidArgument(subject, `expected ${expected} as a string, but got ${kindOf(value)}.`);
}

/** Says what kind of value this is. The value itself may be a record or a secret. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (value === '') return 'an empty string';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
