import { jsonOrText } from '../converters/json-or-text.js';
import { text } from '../converters/text.js';
import type { Plan } from '../endpoint/plan.js';
import { HttpError } from '../errors/http-error.js';
import { markTransient } from '../errors/retryable.js';
import type { Attempt } from '../exchange/attempt.js';
import { bufferBody } from './buffer-body.js';
import type { ResponseHead } from './http-response.js';

const MAX_BODY_BYTES = 64 * 1024;
const TRANSIENT_STATUSES = new Set([408, 429, 500, 502, 503, 504]);

/** A body that is too long, broken or malformed does not hide the status. */
export async function statusError(
  plan: Plan,
  response: Response,
  attempt: Attempt,
): Promise<HttpError> {
  const { status, headers } = response;
  const limit = Math.min(plan.maxResponseBytes, MAX_BODY_BYTES);
  const buffered = response.body && (await bufferBody(response.body, limit, attempt));
  const error = new HttpError(`${plan.label}: the server answered with status ${status}.`, {
    endpoint: plan.name,
    status,
    headers,
    body: buffered?.bytes.length ? decodeLeniently(buffered.bytes, response) : undefined,
  });
  return TRANSIENT_STATUSES.has(status) ? markTransient(error) : error;
}

function decodeLeniently(bytes: Uint8Array, head: ResponseHead): unknown {
  for (const converter of [jsonOrText, text]) {
    try {
      return converter.decode(bytes, head);
    } catch {
      // The next way asks less of the body.
    }
  }
  return new TextDecoder().decode(bytes);
}
