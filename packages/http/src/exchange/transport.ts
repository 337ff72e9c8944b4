import { endpointError, type Site } from '../errors/endpoint-error.js';
import { networkError } from '../errors/network-error.js';
import { kindOf } from '../errors/refusal.js';
import type { HttpRequest } from '../request/http-request.js';
import type { Delivery } from './delivery.js';
import { isLargeUpload, upload } from './large-upload.js';

/** Answers a request. Interceptors and redirects each wrap one in another. */
export type Transport = (request: HttpRequest, delivery: Delivery) => Promise<Response>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Sends one request, and follows no redirect. */
export function overFetch(site: Site, customFetch: Fetch | undefined): Transport {
  return async (request, delivery) => {
    const { url, method, headers, body, signal } = request;
    signal.throwIfAborted();
    let response: unknown;
    delivery.sent(request);
    try {
      const init = { method, headers, body, signal, redirect: 'manual' } as RequestInit;
      // The global is looked up late, since tracing and mocking tools replace it.
      const send = customFetch ?? fetch;
      response = await (isLargeUpload(body) ? upload(send, url, init) : send(url, init));
    } catch (cause) {
      delivery.failed(cause);
      signal.throwIfAborted();
      throw networkError(site, 'the request failed', cause);
    }
    const checked = checkResponse(site, '"fetch"', response);
    delivery.answered(checked.status);
    return checked;
  };
}

/** Goes by shape, since each implementation of fetch has a Response class of its own. */
export function checkResponse(site: Site, source: string, value: unknown): Response {
  const { status, body, bodyUsed } = Object(value);
  const isResponse =
    typeof status === 'number' && (body === null || typeof body?.getReader === 'function');
  if (isResponse && !bodyUsed && !body?.locked) return value as Response;
  throw endpointError(
    site,
    'HEDDLE_HTTP_NO_RESPONSE',
    isResponse
      ? `${source} gave a Response whose body is already read. Read a clone() of it.`
      : `${source} must give a Response with a web stream as its body, but gave ${kindOf(value)}.`,
  );
}

/** Frees the connection of a response that will not be read. */
export function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}
