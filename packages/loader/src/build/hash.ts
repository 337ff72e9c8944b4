import { createHash } from 'node:crypto';

/** A short digest of JSON data, for a revision or the key of a cache. */
export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
