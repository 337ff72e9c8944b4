import 'reflect-metadata/lite';
import { carrierOf } from './carrier.js';
import { ancestry, type Key, lineageOf, ownMembers } from './members.js';

/** An entry that exists, even if its value is `undefined`. */
export type Found = { readonly value: unknown; readonly isOnClass: boolean } | undefined;

function ownEntry(entry: unknown, holder: object, key?: Key): Found {
  return Reflect.hasOwnMetadata(entry, holder, key as Key)
    ? { value: Reflect.getOwnMetadata(entry, holder, key as Key), isOnClass: key === undefined }
    : undefined;
}

export function declaredOn(entry: unknown, host: object, key?: Key): Found {
  return ownEntry(entry, host, key) ?? ownEntry(entry, carrierOf(host), key);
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

export function defineMetadata(entry: unknown, value: unknown, carrier: object, key?: Key): void {
  Reflect.defineMetadata(entry, value, carrier, key as Key);
}

export function copyMetadata(from: object, to: object): void {
  for (const entry of Reflect.getOwnMetadataKeys(from)) {
    Reflect.defineMetadata(entry, Reflect.getOwnMetadata(entry, from), to);
  }
}
