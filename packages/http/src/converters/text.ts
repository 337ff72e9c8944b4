import { kindOf, Refusal } from '../errors/refusal.js';
import { contentTypeOf } from './content-type.js';
import type { RequestConverter, ResponseConverter } from './converter.js';
import { decodeText } from './decode-text.js';

/** Sends a string as UTF-8. Reads one by its byte-order mark or declared charset, or as UTF-8. */
export const text: RequestConverter<string> & ResponseConverter<string> = {
  contentType: 'text/plain; charset=utf-8',
  encode(value) {
    if (typeof value === 'string') return value;
    throw new Refusal(`a text body must be a string, but got ${kindOf(value)}.`);
  },
  decode: (body, head) => decodeText(body, contentTypeOf(head).parameters.charset || 'utf-8'),
};
