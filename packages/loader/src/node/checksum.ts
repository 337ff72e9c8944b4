export const CHECKSUM_LENGTH = 8;

/**
 * 32-bit FNV-1a, in hexadecimal. It finds accidents and no forgery, like any digest without a key.
 * node:crypto and node:zlib take longer to load than this takes for some hundred modules.
 */
export function checksumOf(content: string | Uint8Array): string {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < bytes.length; index++) {
    hash = Math.imul(hash ^ (bytes[index] as number), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}
