// What a service said in an error, whichever client threw it. It goes by shape, so it needs none of
// them: axios, got, ky, undici, stripe, openai, Octokit, Boom, the SDKs of AWS and Azure, and gRPC.
import { isTimeout } from '../context/abort-sources.js';
import { propertyAt } from '../errors/property-at.js';
import { isStatusForClientsOnly } from '../errors/statuses.js';
import { withCauses } from './causes.js';
import { retryAfterMsOf } from './retry-after.js';

const STATUS_PATHS = [
  ['status'],
  ['statusCode'],
  ['$metadata', 'httpStatusCode'],
  ['response', 'status'],
  ['response', 'statusCode'],
  ['output', 'statusCode'],
];

/** The HTTP status of each gRPC code, as `google.rpc.Code` maps them. */
const GRPC_STATUSES = [
  200, 499, 500, 400, 504, 404, 409, 403, 429, 400, 409, 400, 501, 500, 503, 500, 401,
];

/** Many AWS services answer 400 for all of these, and tell them apart by name. */
const AWS_STATUSES: readonly (readonly [RegExp, number])[] = [
  [/Throttl|TooManyRequests|ThroughputExceeded|RequestLimitExceeded/, 429],
  [/AccessDenied|NotAuthorized|UnrecognizedClient|ExpiredToken|InvalidSignature/, 403],
  [/RequestTimeout/, 408],
];

/** What an error of any client tells about the service's answer. */
export interface ServiceError {
  /** The HTTP status, or the one that stands for a gRPC code. */
  readonly status: number | undefined;
  /** How long the service asked to be left alone. */
  readonly retryAfterMs: number | undefined;
  /** A timer aborted the work. */
  readonly isTimeoutAbort: boolean;
  /** The error, or one of its causes, has `retryable: false`. */
  readonly forbidsRetry: boolean;
  /** The error itself, and then up to 16 causes. */
  readonly chain: readonly unknown[];
}

/** Reads whatever was thrown, or a response. It never throws. */
export function readServiceError(error: unknown): ServiceError {
  return {
    status: statusOf(error),
    retryAfterMs: retryAfterMsOf(error),
    isTimeoutAbort: isTimeoutAbort(error),
    forbidsRetry: forbidsRetry(error),
    chain: withCauses(error),
  };
}

/** The HTTP status of an error, or the one that stands for its gRPC code. */
export function statusOf(error: unknown): number | undefined {
  if (isStatusForClientsOnly(propertyAt(error, 'code'))) return undefined;
  const status = STATUS_PATHS.map((path) => propertyAt(error, ...path)).find(isFailureStatus);
  if (status === 400 && propertyAt(error, '$metadata')) {
    const name = propertyAt(error, 'name');
    const known = AWS_STATUSES.find(([names]) => typeof name === 'string' && names.test(name));
    return known?.[1] ?? status;
  }
  return status ?? grpcStatusOf(error);
}

/** MongoDB and the DOM number their errors too, so a code alone does not make one gRPC's. */
function grpcStatusOf(error: unknown): number | undefined {
  const code = propertyAt(error, 'code');
  const isGrpc =
    typeof propertyAt(error, 'metadata', 'get') === 'function' ||
    typeof propertyAt(error, 'details') === 'string';
  return isGrpc && typeof code === 'number' ? GRPC_STATUSES[code] : undefined;
}

/** Whether a timer aborted the work. Node's http and axios report that as they do any abort. */
function isTimeoutAbort(error: unknown): boolean {
  const reasons = [...withCauses(error).slice(1), propertyAt(error, 'config', 'signal', 'reason')];
  return propertyAt(error, 'timedOut') === true || reasons.some(isTimeout);
}

/** The aborts of the platform, axios and gRPC. One that a timer caused is a failure instead. */
export function isAbort(error: unknown): boolean {
  if (propertyAt(error, 'code') === 1 && statusOf(error) === 499) return true;
  const isAborted =
    propertyAt(error, 'name') === 'AbortError' || propertyAt(error, 'code') === 'ERR_CANCELED';
  return isAborted && !isTimeoutAbort(error);
}

/** Looks through causes, since wrapping an error does not make the work safe to repeat. */
export function forbidsRetry(error: unknown): boolean {
  return withCauses(error).some((each) => propertyAt(each, 'retryable') === false);
}

/** A `status` may also be the exit code of a process, or the 200 of a body that did not parse. */
function isFailureStatus(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 300 && value <= 599;
}
