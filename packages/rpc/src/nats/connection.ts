import { HeddleError, type OptionRule } from '@heddle/core';
import type { NatsConnection } from 'nats';

export const DEFAULT_PREFIX = 'rpc';

export const prefixRule: OptionRule = {
  expected: 'up to 128 characters: words of letters, digits, "_" or "-", joined by dots',
  accepts: (it) => typeof it === 'string' && it.length <= 128 && /^[\w-]+(\.[\w-]+)*$/.test(it),
};

export function requireConnection(subject: string, connection: NatsConnection): void {
  if (typeof connection?.request === 'function' && 'services' in connection) return;
  const remedy = connection instanceof Promise ? ' Await connect() first.' : '';
  throw new HeddleError(
    'HEDDLE_INVALID_ARGUMENT',
    `${subject}: expected a connection from the package "nats", version 2.${remedy}`,
  );
}

/** By code and not by class, as the connection may come from another copy of the client. */
export function codeOf(error: unknown): unknown {
  return Object(error).code;
}
