// In a browser this is the browser's own TextDecoder. Node's departs from the Encoding Standard.
import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { quote, Refusal } from '../errors/refusal.js';

/** A byte-order mark overrules `charset`. Bytes that do not fit are refused, never replaced. */
export function decodeText(body: Uint8Array, charset: string): string {
  const label = getBOMEncoding(body) ?? charset;
  try {
    return new TextDecoder(label, { fatal: true }).decode(body);
  } catch (cause) {
    const problem =
      cause instanceof RangeError
        ? `its charset, ${quote(label)}, is unknown`
        : `its bytes do not fit the charset ${quote(label)}`;
    throw new Refusal(`${problem}. Read it with returns(bytes).`, { cause });
  }
}
