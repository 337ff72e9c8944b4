import type { StreamConverter } from './converter.js';

/**
 * Hands over the response body as soon as the headers are in. Read it to its end or cancel it:
 * until then it holds a connection. The call's `signal` still aborts it; the timeout does not.
 */
export const stream: StreamConverter<ReadableStream<Uint8Array>> = {
  decodeStream: (body) => body,
};
