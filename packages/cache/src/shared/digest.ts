import { hash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { type Key, textOf } from '../key.js';

const MAX_RECENT = 1000;
const MAX_RECENT_LENGTH = 200;

/** Most hits are of the same few keys, which then need no hashing. */
let recent: LRUCache<Key, string> | undefined;

/** A digest has a fixed length, and does not show arguments to those who list the store's keys. */
export function digestOf(key: Key): string {
  recent ??= new LRUCache({ max: MAX_RECENT });
  let digest = recent.get(key);
  if (digest === undefined) {
    digest = hash('sha256', textOf(key), 'base64url');
    if (typeof key === 'number' || key.length <= MAX_RECENT_LENGTH) recent.set(key, digest);
  }
  return digest;
}
