import type { RequestBody } from '../request/http-request.js';
import type { ResponseHead } from '../response/http-response.js';

/** Turns the `body` of a call into the body of a request. It runs again for each attempt. */
export interface RequestConverter<Value> {
  /** The Content-Type to send, unless the endpoint or the call sets one. */
  readonly contentType?: string | undefined;
  readonly encode: (value: Value) => RequestBody;
}

/** Turns a whole response body, already held to the size limit, into a value. */
export interface ResponseConverter<Value> {
  /** The Accept header to send, unless the client, the endpoint or the call sets one. */
  readonly accept?: string | undefined;
  /** Not called for an empty body. */
  readonly decode: (body: Uint8Array, head: ResponseHead) => Value;
}

/** Takes a response body while it still arrives. No size limit applies. */
export interface StreamConverter<Value> {
  /** The Accept header to send, unless the client, the endpoint or the call sets one. */
  readonly accept?: string | undefined;
  readonly decodeStream: (body: ReadableStream<Uint8Array>, head: ResponseHead) => Value;
}
