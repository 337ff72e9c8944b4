import { kindOf, quote, Refusal } from '../errors/refusal.js';
import type { RequestConverter, ResponseConverter } from './converter.js';
import { text } from './text.js';

/** The converter of `body()` and `returns()` when they are given none. */
export const json: RequestConverter<unknown> & ResponseConverter<unknown> = {
  contentType: 'application/json',
  accept: 'application/json',
  encode(value) {
    const encoded = isOpaque(value) ? undefined : JSON.stringify(value);
    if (encoded !== undefined) return encoded;
    throw new Refusal(
      `JSON cannot hold ${kindOf(value)}. Pass plain data, or give body() another converter.`,
    );
  },
  decode(body, head) {
    const source = text.decode(body, head);
    try {
      return JSON.parse(source);
    } catch (cause) {
      const type = head.headers.get('content-type');
      throw new Refusal(
        `it is not valid JSON (its Content-Type is ${type === null ? 'missing' : quote(type)}).`,
        { cause },
      );
    }
  },
};

/** A Map, Blob, FormData, stream or promise, which `JSON.stringify` would send as `{}`. */
function isOpaque(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (ArrayBuffer.isView(value) || Symbol.asyncIterator in value) return true;
  return Symbol.toStringTag in value && !('toJSON' in value);
}
