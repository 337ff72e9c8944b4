/** Says by how much a message is too large, or gives `undefined` if it fits. */
export function excessOf(what: string, message: string, maxBytes: number): string | undefined {
  // No UTF-16 code unit takes more than three bytes, so most messages need no counting.
  if (message.length * 3 <= maxBytes) return undefined;
  const bytes = Buffer.byteLength(message);
  return bytes > maxBytes ? `${what} has ${bytes} bytes, and the limit is ${maxBytes}.` : undefined;
}

/** A value outgrew its message while it was walked. Like `Unsendable`, it needs no stack. */
export class TooLarge {
  constructor(readonly maxBytes: number) {}

  describe(what: string): string {
    return `${what} has more than the limit of ${this.maxBytes} bytes.`;
  }
}

const ONE_BYTE_EACH = /^[ !#-[\]-~]*$/;
/** What its escape adds to each character of ASCII. */
const ESCAPE_BYTES = Uint8Array.from(
  { length: 128 },
  (_, code) => JSON.stringify(String.fromCharCode(code)).length - '"x"'.length,
);

/** Counts the bytes of JSON that is yet to be written. It never counts too many. */
export class Budget {
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** @throws `TooLarge` */
  spend(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes > this.#maxBytes) throw new TooLarge(this.#maxBytes);
  }

  /** @throws `TooLarge` */
  spendOnString(text: string): void {
    // The length comes first: to read a string that was made by joining others allocates all of it.
    this.spend(text.length + '""'.length);
    if (ONE_BYTE_EACH.test(text)) return;
    let more = Buffer.byteLength(text) - text.length;
    for (let at = 0; at < text.length; at++) more += ESCAPE_BYTES[text.charCodeAt(at)] ?? 0;
    this.spend(more);
  }
}
