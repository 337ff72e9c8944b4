import { LRUCache } from 'lru-cache';
import { digestOf, evictionKeyOf, type Key, sorted, textOf } from '../key.js';
import { partOf, type Variant } from '../variant.js';

const MAX_RECENT = 1000;
const MAX_RECENT_LENGTH = 1000;

/** Where a call's entry is, among those of its method. */
export interface Address {
  readonly evictedBy: Key;
  /** The digest of the key, and that of `evictedBy` if it differs. Each names a mark. */
  readonly marks: readonly string[];
  /** The end of the entry's key: the key's digest, and that of the variant if there is one. */
  readonly entry: string;
}

/** Most hits are of the same few keys, which then need no hashing. */
let recent: LRUCache<string, Address> | undefined;

export function addressOf(key: Key, variant: Variant): Address {
  const id = textOf(key) + variant;
  if (id.length > MAX_RECENT_LENGTH) return workOut(key, variant);
  recent ??= new LRUCache({ max: MAX_RECENT });
  let address = recent.get(id);
  if (address === undefined) {
    address = workOut(key, variant);
    recent.set(id, address);
  }
  return address;
}

function workOut(key: Key, variant: Variant): Address {
  const inOrder = sorted(key);
  const digest = digestOf(inOrder);
  const evictedBy = evictionKeyOf(key);
  const parts = inOrder === key ? variant : variant + partOf('order', textOf(key));
  const entry = parts === '' ? digest : `${digest}:${digestOf(`[${parts.slice(1)}]`)}`;
  return { evictedBy, marks: [...new Set([digest, digestOf(evictedBy)])], entry };
}
