import type { Metadata } from '../transport.js';
import { fieldsOf } from '../wire/error-fields.js';
import { NO_ID, writeThrown } from '../wire/response.js';
import type { NatsMessage } from './connection.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Bytes that are not UTF-8 give an empty text, which is malformed, and never an altered one. */
export function textOf({ data }: NatsMessage): string {
  try {
    return utf8.decode(data);
  } catch {
    return '';
  }
}

/** The response in a reply. A service that is not Heddle's may report its error in headers alone. */
export function responseOf(reply: NatsMessage): string {
  const text = textOf(reply);
  const headers = text.includes('"jsonrpc"') ? undefined : metadataOf(reply);
  const message = headers?.['nats-service-error'];
  if (message === undefined) return text;
  const code = Number(headers?.['nats-service-error-code']);
  const status = code >= 400 && code <= 599 ? code : undefined;
  return writeThrown(NO_ID, fieldsOf({ name: 'ServiceError', message, code, status }));
}

/** Both versions of the client only ask headers to encode themselves, so neither is imported. */
export function toHeaders(metadata: Metadata): { encode(): Uint8Array } | undefined {
  let block = '';
  for (const name in metadata) {
    const line = `${name}: ${metadata[name]}`;
    if (/[\r\n]/.test(line)) throw new Error('a header holds a line break');
    block += `${line}\r\n`;
  }
  return block === '' ? undefined : { encode: () => Buffer.from(`NATS/1.0\r\n${block}\r\n`) };
}

/** Gives `undefined` for headers that the client cannot parse. Repeats are joined, as in HTTP. */
export function metadataOf(message: NatsMessage): Metadata | undefined {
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
