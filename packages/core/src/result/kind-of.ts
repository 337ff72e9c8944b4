import type { Call } from '../aspect/aspect-spec.js';
import { isNativePromise, isReplacedPromise, NativePromise } from '../context/promises.js';
import { isObject, isPlainObject } from '../method/members.js';
import { isObservable, isShared } from './observables.js';
import { replayOf } from './stand-ins/stand-in.js';
import { isNodeStream, isWebStream } from './streams.js';

/** How a result ends. This is the only place that tells results apart. */
export type Kind =
  /** It is over already. */
  | 'value'
  /** A native promise with no members. */
  | 'promise'
  /** A promise of Bluebird or zone.js. */
  | 'library promise'
  /** A promise with members, such as ky's `json()`. Listening to it has no effect. */
  | 'rich promise'
  /** Its work has begun, but its own `then` has an effect: openai's reads the response body. */
  | 'promise subclass'
  /** Any other thenable. Its work begins when `then` is called. */
  | 'builder'
  | 'observable'
  /** An Observable that its holders also write to or connect, so it must stay the same object. */
  | 'subject'
  | 'stream'
  | 'generator'
  | 'async generator';

type Shape = Readonly<Record<PropertyKey, unknown>>;

export function kindOf(result: unknown): Kind {
  if (!isObject(result)) return 'value';
  try {
    return typeof (result as Shape).then === 'function'
      ? kindOfThenable(result as Shape)
      : kindOfObject(result as Shape);
  } catch {
    // A strict or revoked Proxy. The caller may never read these properties.
    return 'value';
  }
}

/** The kind of a method's result, given how the method was called. */
export function kindOfResult({ target, args }: Call, result: unknown): Kind {
  // `return this` continues a fluent chain, even if the target is a builder or a stream.
  if (result === target) return 'value';
  const kind = kindOf(result);
  // mysql2 answers a call that has a callback with an object whose `then` only throws.
  const callsBack = typeof args.at(-1) === 'function' && kind === 'builder';
  return callsBack && !('catch' in (result as object)) ? 'value' : kind;
}

/** True for the promises that can be awaited with no effect on them. */
export function isPromiseKind(kind: Kind): boolean {
  return kind === 'promise' || kind === 'rich promise' || kind === 'library promise';
}

export function isThenableKind(kind: Kind): boolean {
  return isPromiseKind(kind) || kind === 'promise subclass' || kind === 'builder';
}

/** True for a builder, and for a helper that one gave. False for data, and for built-ins such as a Date. */
export function isPartOfQuery(value: unknown): boolean {
  const kind = kindOf(value);
  if (kind !== 'value') return kind === 'builder';
  return Object.prototype.toString.call(value) === '[object Object]' && !isPlainObject(value);
}

/** The own keys of a native promise, less those under which Node keeps its async context. */
export function keysOfPromise(promise: object): PropertyKey[] {
  const keys = Reflect.ownKeys(promise);
  if (keys.length === 0) return keys;
  const fresh = NativePromise.resolve();
  return keys.filter((key) => !Object.hasOwn(fresh, key));
}

function kindOfThenable(result: Shape): Kind {
  const replay = replayOf(result);
  if (replay) return replay.kind;
  if (isNativePromise(result)) return keysOfPromise(result).length > 0 ? 'rich promise' : 'promise';
  if (isReplacedPromise(result) || isBluebird(result)) {
    // Both libraries start the names of their own fields with an underscore.
    const hasMembers = keysOfPromise(result).some((key) => !String(key).startsWith('_'));
    return hasMembers ? 'rich promise' : 'library promise';
  }
  const parent = [NativePromise, Promise].find((type) => result instanceof type);
  if (!parent) return 'builder';
  return result.then === parent.prototype.then ? 'rich promise' : 'promise subclass';
}

function isBluebird(result: Shape): boolean {
  return typeof result._bitField === 'number' && typeof result.isPending === 'function';
}

function kindOfObject(result: Shape): Kind {
  const tag = result[Symbol.toStringTag];
  if (tag === 'Generator') return 'generator';
  if (tag === 'AsyncGenerator') return 'async generator';
  if (isObservable(result)) return isShared(result) ? 'subject' : 'observable';
  return isNodeStream(result) || isWebStream(tag) ? 'stream' : 'value';
}
