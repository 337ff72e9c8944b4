import { carrierOf } from './carrier.js';
import { earlierReflect } from './earlier-polyfill.js';
import 'reflect-metadata';
import { proxyOfClass } from './class-proxies.js';
import { ancestry, isObject, type Key, lineageOf, ownMembers } from './members.js';

// An earlier polyfill stays in charge. reflect-metadata replaces it as it loads, and would then
// crash on one that cannot list its keys, such as @abraham/reflection.
if (earlierReflect.defineMetadata) {
  for (const name of Object.getOwnPropertyNames(Reflect)) {
    if (!earlierReflect[name]) Reflect.deleteProperty(Reflect, name);
  }
  Object.defineProperties(Reflect, earlierReflect);
}

/** A polyfill that loads later may replace these, and would not know the entries made till then. */
const firstStore: typeof Reflect = Object.create(null, Object.getOwnPropertyDescriptors(Reflect));

/** A small polyfill takes a falsy value for none, so an annotation's value is boxed for it. */
const BOXED = Symbol.for('heddle.boxed');

/** An entry that exists, even if its value is `undefined`. */
export type Found = { readonly value: unknown; readonly isOnClass: boolean } | undefined;

function ownEntry(entry: unknown, holder: object, key?: Key, store = Reflect): Found {
  if (store.hasOwnMetadata(entry, holder, key as Key)) {
    const value = store.getOwnMetadata(entry, holder, key as Key);
    const isBoxed = isObject(value) && Object.hasOwn(value, BOXED);
    return { value: isBoxed ? Reflect.get(value, BOXED) : value, isOnClass: key === undefined };
  }
  const wasReplaced = store.hasOwnMetadata !== firstStore.hasOwnMetadata;
  return wasReplaced ? ownEntry(entry, holder, key, firstStore) : undefined;
}

export function declaredOn(entry: unknown, host: object, key?: Key): Found {
  const proxy = proxyOfClass(host);
  return (
    (proxy && ownEntry(entry, proxy, key)) ??
    ownEntry(entry, host, key) ??
    ownEntry(entry, carrierOf(host), key)
  );
}

/** NestJS and others file a method's metadata under the function, not under its name. */
export function findOnFunction(entry: unknown, fn: object): Found {
  return Reflect.hasMetadata(entry, fn)
    ? { value: Reflect.getMetadata(entry, fn), isOnClass: false }
    : undefined;
}

/** Looks on a member, then on the members that it overrides, then on its classes. */
export function findMetadata(entry: unknown, host: object, key: Key): Found {
  for (const owner of ancestry(host)) {
    let found = declaredOn(entry, owner, key);
    for (const { value } of ownMembers(owner, key)) found ??= findOnFunction(entry, value);
    if (found) return found;
  }
  // A class's `design:paramtypes` describes its constructor.
  if (typeof entry === 'string' && entry.startsWith('design:')) return undefined;
  for (const type of lineageOf(host)) {
    const found = declaredOn(entry, type);
    if (found) return found;
  }
  return undefined;
}

/** Whether the compiler has recorded that the method, or one it overrides, returns a promise. */
export function declaresPromise(host: object, key: Key): boolean {
  return Reflect.getMetadata('design:returntype', host, key) === Promise;
}

export function defineMetadata(entry: unknown, value: unknown, carrier: object, key?: Key): void {
  Reflect.defineMetadata(
    entry,
    isSmallPolyfill() ? { [BOXED]: value } : value,
    carrier,
    key as Key,
  );
}

/** True if a polyfill that cannot list its keys is in charge. */
export function isSmallPolyfill(): boolean {
  const { defineMetadata, getOwnMetadataKeys } = Reflect;
  const keepsOldList = getOwnMetadataKeys === firstStore.getOwnMetadataKeys;
  return !getOwnMetadataKeys || (keepsOldList && defineMetadata !== firstStore.defineMetadata);
}

export function copyMetadata(from: object, to: object): void {
  if (!Reflect.getOwnMetadataKeys) return;
  const entries = Reflect.getOwnMetadataKeys(from);
  if (entries.length === 0) return;
  for (const entry of entries) {
    Reflect.defineMetadata(entry, Reflect.getOwnMetadata(entry, from), to);
  }
}
