import { HeddleError } from '@heddle/core';
import { Refusal } from './refusal.js';
import { markTransient } from './retryable.js';

/** What an error needs to know of its endpoint. */
export interface Site {
  /** `Albums.read` */
  readonly name: string;
  /** `Albums.read (GET /albums/{id})`: the template, since the values may be secrets. */
  readonly label: string;
}

interface Details {
  readonly cause?: unknown;
  /** Another attempt might succeed. */
  readonly isTransient?: boolean;
}

export function endpointError(
  site: Site,
  code: string,
  problem: string,
  { isTransient = false, ...options }: Details = {},
): HeddleError {
  const error = new HeddleError(code, `${site.label}: ${problem}`, options);
  return isTransient ? markTransient(error) : error;
}

/** Turns a refusal into an error that names the endpoint. Any other error is the user's own. */
export function locate(site: Site, code: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  return endpointError(site, code, error.message, 'cause' in error ? { cause: error.cause } : {});
}
