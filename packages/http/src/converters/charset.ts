import { quote, Refusal } from '../errors/refusal.js';

const UTF_8 = new TextDecoder();
// Matches each parameter in turn, so that a quoted value cannot pass for the charset.
const PARAMETER = /;\s*([^\s;=]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*))/g;

/** Decodes by the byte-order mark, or else by the declared charset, or else as UTF-8. */
export function decodeText(body: Uint8Array, contentType: string | null): string {
  const charset = charsetOfMark(body) ?? declaredCharset(contentType ?? '');
  if (!charset || charset === 'utf-8') return UTF_8.decode(body);
  const decoder = decoderFor(charset);
  // Given all at once, some Node releases read windows-1252 as Latin-1, and lose "€" and quotes.
  return decoder.decode(body, { stream: true }) + decoder.decode();
}

function charsetOfMark(body: Uint8Array): string | undefined {
  if (body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf) return 'utf-8';
  if (body[0] === 0xff && body[1] === 0xfe) return 'utf-16le';
  if (body[0] === 0xfe && body[1] === 0xff) return 'utf-16be';
  return undefined;
}

function declaredCharset(contentType: string): string | undefined {
  if (!contentType.includes(';')) return undefined;
  for (const [, name, quoted, bare] of contentType.toLowerCase().matchAll(PARAMETER)) {
    if (name === 'charset') return quoted ?? bare;
  }
  return undefined;
}

function decoderFor(charset: string) {
  try {
    return new TextDecoder(charset);
  } catch {
    throw new Refusal(`its charset, ${quote(charset)}, is unknown. Read it with returns(bytes).`);
  }
}
