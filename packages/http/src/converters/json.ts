import { quote, Refusal } from '../errors/refusal.js';
import type { ResponseHead } from '../response/http-response.js';
import { contentTypeOf } from './content-type.js';
import type { RequestConverter, ResponseConverter } from './converter.js';
import { decodeText } from './decode-text.js';
import { text } from './text.js';
import { toJson } from './to-json.js';

/** The converter of `body()` and `returns()` when they are given none. */
export const json: RequestConverter<unknown> & ResponseConverter<unknown> = {
  contentType: 'application/json',
  accept: 'application/json',
  encode: toJson,
  decode(body, head) {
    try {
      return parse(body, head);
    } catch (cause) {
      if (cause instanceof Refusal) throw cause;
      const header = head.headers.get('content-type');
      const label = `its Content-Type is ${header === null ? 'missing' : quote(header)}`;
      const remedy =
        contentTypeOf(head).type === 'text/plain'
          ? ' Declare returns(text), or returns(nothing) to discard it.'
          : '';
      throw new Refusal(`it is not valid JSON (${label}).${remedy}`, { cause });
    }
  },
};

/** JSON is UTF-8 (RFC 8259, 8.1), and a label that says otherwise is often a server's default. */
function parse(body: Uint8Array, head: ResponseHead): unknown {
  try {
    return JSON.parse(decodeText(body, 'utf-8'));
  } catch (error) {
    try {
      return JSON.parse(text.decode(body, head));
    } catch {
      throw error;
    }
  }
}
