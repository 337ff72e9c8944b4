import { kindOf, Refusal } from '../errors/refusal.js';
import type { RequestConverter, ResponseConverter } from './converter.js';

/** Sends bytes, or a Blob under its own type. Reads a body as it came. */
export const bytes: RequestConverter<Uint8Array | ArrayBuffer | Blob> &
  ResponseConverter<Uint8Array> = {
  contentType: 'application/octet-stream',
  encode(value) {
    if (ArrayBuffer.isView(value) || value instanceof Blob) return value;
    if (value instanceof ArrayBuffer) return new Uint8Array(value);
    throw new Refusal(
      `a bytes body must be a Uint8Array, an ArrayBuffer or a Blob, but got ${kindOf(value)}.`,
    );
  },
  // A view may share its buffer with other data, which `result.buffer` must not expose.
  decode: (body) => (body.byteLength === body.buffer.byteLength ? body : new Uint8Array(body)),
};
