import { headers, type Msg, type MsgHdrs } from 'nats';
import type { Metadata } from '../transport.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Bytes that are not UTF-8 give an empty text, which is malformed, and never an altered one. */
export function textOf({ data }: Msg): string {
  try {
    return utf8.decode(data);
  } catch {
    return '';
  }
}

export function toHeaders(metadata: Metadata): MsgHdrs | undefined {
  let result: MsgHdrs | undefined;
  for (const name in metadata) {
    result ??= headers();
    result.append(name, metadata[name] as string);
  }
  return result;
}

/** Gives `undefined` for headers that the client cannot parse. Repeats are joined, as in HTTP. */
export function metadataOf(message: Msg): Metadata | undefined {
  const metadata: Record<string, string> = Object.create(null);
  try {
    for (const [key, values] of message.headers ?? []) {
      const name = key.toLowerCase();
      metadata[name] = [metadata[name] ?? [], values].flat().join(', ');
    }
  } catch {
    return undefined;
  }
  return metadata;
}
