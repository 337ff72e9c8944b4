import type { Plan } from '../endpoint/plan.js';
import { endpointError } from '../errors/endpoint-error.js';
import { networkError } from '../errors/network-error.js';
import { Refusal } from '../errors/refusal.js';
import type { Attempt } from '../exchange/attempt.js';
import { discard } from '../exchange/transport.js';
import { bufferBody } from './buffer-body.js';
import { placesOf, type Verdict } from './standard-schema.js';
import { statusError } from './status-error.js';
import { streamBody } from './stream-body.js';

/** Gives the decoded and checked body of a response, or throws. */
export async function readResponse(
  plan: Plan,
  response: Response,
  attempt: Attempt,
): Promise<unknown> {
  if (attempt.signal.aborted) {
    discard(response);
    throw attempt.signal.reason;
  }
  const { status, headers } = response;
  if (status < 200 || status > 299) throw await statusError(plan, response, attempt);

  const { decoder, schema } = plan;
  const isStreamed = 'decodeStream' in decoder;
  const bytes = isStreamed ? undefined : await readBytes(plan, response, attempt);
  let body: unknown;
  try {
    if (isStreamed) {
      const stream = streamBody(plan, response.body, attempt);
      body = await decoder.decodeStream(stream, { status, headers });
    } else if (bytes?.length) {
      body = await decoder.decode(bytes, { status, headers });
    }
  } catch (error) {
    throw decodingError(plan, status, error);
  }
  if (!schema) return body;

  let verdict: Verdict<unknown>;
  try {
    verdict = await schema['~standard'].validate(body);
  } catch (cause) {
    throw decodingError(plan, status, new Refusal('its schema threw (see the cause).', { cause }));
  }
  if (!verdict.issues) return verdict.value;
  const fault = bytes?.length
    ? `fails its schema at ${placesOf(verdict.issues)}. The cause lists the issues`
    : 'is empty, and its schema does not allow undefined';
  throw endpointError(plan, 'HEDDLE_HTTP_SCHEMA', `the response (status ${status}) ${fault}.`, {
    cause: verdict.issues,
  });
}

async function readBytes(
  plan: Plan,
  response: Response,
  attempt: Attempt,
): Promise<Uint8Array | undefined> {
  const { body, headers, status } = response;
  const limit = plan.maxResponseBytes;
  if (!body || plan.method === 'HEAD') {
    discard(response);
    return undefined;
  }
  // The length of a compressed body says nothing sure of its size.
  if (Number(headers.get('content-length')) > limit && !headers.has('content-encoding')) {
    discard(response);
  } else {
    const { bytes, isOverLimit, failure } = await bufferBody(body, limit, attempt);
    if (failure) throw networkError(plan, 'the response broke off', failure.cause);
    if (!isOverLimit) return bytes;
  }
  throw endpointError(
    plan,
    'HEDDLE_HTTP_TOO_LARGE',
    `the response (status ${status}) is larger than ${limit} bytes. ` +
      'Raise "maxResponseBytes", or declare returns(stream).',
  );
}

function decodingError(plan: Plan, status: number, error: unknown): unknown {
  // A stream converter that reads ahead meets the failures of the connection.
  if (Object(error).code === 'HEDDLE_HTTP_NETWORK') return error;
  const [reason, cause] =
    error instanceof Refusal
      ? [error.message, error.cause]
      : ['its converter failed (see the cause).', error];
  return endpointError(
    plan,
    'HEDDLE_HTTP_DECODING',
    `the response (status ${status}) cannot be read: ${reason}`,
    cause === undefined ? {} : { cause },
  );
}
