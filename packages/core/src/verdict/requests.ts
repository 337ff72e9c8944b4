// Whether a server may have acted on an HTTP request that failed.

import { propertyAt } from '../errors/property-at.js';
import { withCauses } from './causes.js';
import { header } from './header.js';
import { statusOf } from './service-error.js';

/** Where the errors of axios, ky and got keep the method and the headers of their request. */
const REQUEST_KEYS = ['config', 'request', 'options'];

/** These fail before a connection is there, so the server has seen nothing. */
const UNSENT_CODES = new Set([
  'EAI_AGAIN',
  'ECONNREFUSED',
  'ENOTFOUND',
  'ERR_INVALID_URL',
  'UND_ERR_CONNECT_TIMEOUT',
]);

/**
 * For a request that is not idempotent: whether the server may have acted on it, although it
 * failed with this error.
 */
export function mayHaveArrived(error: unknown): boolean {
  const chain = withCauses(error);
  const status = statusOf(error);
  if (status !== undefined) return status >= 500 && status !== 503;
  return !chain.some(
    (each) =>
      UNSENT_CODES.has(propertyAt(each, 'code') as string) ||
      propertyAt(each, 'syscall') === 'connect',
  );
}

/** True if another client's error shows a request that must not be sent twice, and may have been. */
export function showsUnsafeRequest(error: unknown): boolean {
  const key = REQUEST_KEYS.find((each) => typeof propertyAt(error, each, 'method') === 'string');
  if (key === undefined || !/^(?:POST|PATCH)$/i.test(propertyAt(error, key, 'method') as string)) {
    return false;
  }
  return (
    header(propertyAt(error, key, 'headers'), 'idempotency-key') === '' && mayHaveArrived(error)
  );
}
