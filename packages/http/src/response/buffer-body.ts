import type { Attempt } from '../exchange/attempt.js';

/** As much of a body as was read, and why it is not all. */
export interface Buffered {
  /** Never longer than the limit. */
  readonly bytes: Uint8Array;
  readonly isOverLimit: boolean;
  readonly failure: { readonly cause: unknown } | undefined;
}

const NO_BYTES = new Uint8Array();

/** Reads a body until it ends, breaks or passes `limit`, and then lets its connection go. */
export async function bufferBody(
  body: ReadableStream<Uint8Array>,
  limit: number,
  attempt: Attempt,
): Promise<Buffered> {
  const reader = body.getReader();
  const cancel = () => void reader.cancel().catch(() => {});
  attempt.onStop(cancel);
  let buffer: Uint8Array = NO_BYTES;
  let size = 0;
  let failure: Buffered['failure'];
  try {
    while (size <= limit) {
      const { done, value } = await reader.read();
      if (done) break;
      buffer = size === 0 ? value : append(buffer, size, value);
      size += value.byteLength;
    }
  } catch (cause) {
    failure = { cause };
  }
  // A cancelled stream ends as a complete one does, and half a body must not be decoded.
  attempt.signal.throwIfAborted();
  const isOverLimit = size > limit;
  if (isOverLimit) cancel();
  const length = Math.min(size, limit);
  const bytes = length === buffer.length ? buffer : buffer.subarray(0, length);
  return { bytes, isOverLimit, failure };
}

/** One buffer that doubles: a list of one-byte chunks would take many times the limit. */
function append(buffer: Uint8Array, size: number, chunk: Uint8Array): Uint8Array {
  let target = buffer;
  if (size + chunk.length > buffer.length) {
    target = new Uint8Array(Math.max(size + chunk.length, 2 * size));
    target.set(buffer);
  }
  target.set(chunk, size);
  return target;
}
