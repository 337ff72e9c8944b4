import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { isObject } from '../method/members.js';

export function requireObject(subject: string, value: unknown): void {
  if (isObject(value)) return;
  throw new HeddleError(
    'HEDDLE_INVALID_TARGET',
    `${subject}: expected an object, a class or a function, but got ${describeValue(value)}.`,
  );
}
