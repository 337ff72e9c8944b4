import { describeType, propertyAt } from '@heddle/core/authoring';

/** The part of a Keyv that a cache uses. */
export interface KeyvStore {
  getMany(keys: string[]): Promise<readonly unknown[]>;
  set(key: string, value: string, ttlMs?: number): Promise<boolean>;
  delete(key: string): Promise<boolean>;
  on(event: 'error', listener: (error: unknown) => void): unknown;
}

/** What every key starts with. Releases that differ in `v1` would not see each other's evictions. */
export const KEY_START = 'heddle:v1:cache:';

/** Says what is wrong with the option `store`, if anything. It never quotes a URL's password. */
export function faultOfStore(store: unknown): string | undefined {
  const has = (name: string) => typeof propertyAt(store, name) === 'function';
  // An adapter has the same methods as a Keyv. But it has no statistics, and no store of its own.
  const isKeyv = propertyAt(store, 'stats') ?? propertyAt(propertyAt(store, 'opts'), 'store');
  if (!isKeyv || !['get', 'set', 'delete', 'on'].every(has)) {
    const got = has('getMany') ? 'an adapter. Write new Keyv(adapter)' : describeType(store);
    return `"store" must be a Keyv, such as createKeyv(url) of @keyv/redis, but got ${got}.`;
  }
  if (!has('getMany')) return 'this version of Keyv is too old. Install keyv 5.3.0 or later.';

  // Keyv 5 writes a key that starts with its namespace as it is, but `getMany` adds the namespace.
  const namespace = propertyAt(store, 'useKeyPrefix') && propertyAt(store, 'namespace');
  if (!KEY_START.startsWith(`${namespace}:`)) return undefined;
  return `a Keyv with the namespace "${namespace}" cannot find its own entries. Choose another.`;
}
