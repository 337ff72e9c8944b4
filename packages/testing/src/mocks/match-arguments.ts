import { isDeepStrictEqual, types } from 'node:util';
import { isPlainObject } from '@heddle/core/authoring';
import { isMatcher } from './matchers.js';
import { isRecorded } from './recorder.js';

/** The pairs that are being compared further up, by which a cycle is noticed. */
type Trail = readonly (readonly [object, object])[];

/** Whether a call's arguments are those expected. One that is left out counts as `undefined`. */
export function matchArguments(expected: readonly unknown[], actual: readonly unknown[]): boolean {
  const length = Math.max(expected.length, actual.length);
  return Array.from({ length }).every((_, at) => matches(expected[at], actual[at], []));
}

function matches(expected: unknown, actual: unknown, trail: Trail): boolean {
  if (expected === actual || Object.is(expected, actual)) return true;
  if (isMatcher(expected)) return Boolean(expected.asymmetricMatch(actual));
  if (!isObject(expected) || !isObject(actual) || !areOneKind(expected, actual)) return false;
  if (isOpaque(expected) || isOpaque(actual)) return false;
  if (trail.some(([a, b]) => a === expected && b === actual)) return true;

  const inner = (a: unknown, b: unknown) => matches(a, b, [...trail, [expected, actual]]);
  if (types.isDate(expected)) return Object.is(Number(expected), Number(actual));
  if (isBytes(expected) || types.isBoxedPrimitive(expected)) {
    return isDeepStrictEqual(expected, actual);
  }
  if (isText(expected)) return String(expected) === String(actual);
  if (types.isMap(expected) || types.isSet(expected)) {
    return pairOff([...expected], [...(actual as Iterable<unknown>)], inner);
  }
  const keys = keysOf(expected);
  const others = new Set(keysOf(actual));
  return (
    keys.length === others.size &&
    keys.every(
      (key) => others.has(key) && inner(Reflect.get(expected, key), Reflect.get(actual, key)),
    )
  );
}

/** Whether each expected item has an actual one of its own, in any order. */
function pairOff(
  expected: unknown[],
  actual: unknown[],
  fits: (a: unknown, b: unknown) => boolean,
) {
  if (expected.length !== actual.length) return false;
  const partners = new Map<number, unknown>();
  // A matcher may have taken the only item that another fits; it is then moved on.
  const seat = (item: unknown, tried: Set<number>): boolean =>
    actual.some((candidate, at) => {
      if (tried.has(at) || !fits(item, candidate)) return false;
      tried.add(at);
      if (partners.has(at) && !seat(partners.get(at), tried)) return false;
      partners.set(at, item);
      return true;
    });
  return expected.every((item) => seat(item, new Set()));
}

function keysOf(value: object): (string | symbol)[] {
  const enumerable = Reflect.ownKeys(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  if (Array.isArray(value)) return [...enumerable, 'length'];
  if (!types.isNativeError(value)) return enumerable;
  return [...new Set([...enumerable, 'name', 'message', 'cause'])];
}

/** Built-in kinds go by name, since under Jest they come from two realms. */
function areOneKind(a: object, b: object): boolean {
  if (tagOf(a) !== tagOf(b)) return false;
  if (isPlainObject(a) || isPlainObject(b)) return isPlainObject(a) && isPlainObject(b);
  if (tagOf(a) !== 'Object') return a.constructor.name === b.constructor.name;
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

/** Two mocks, or two objects whose state is all private, look alike and yet are not equal. */
function isOpaque(value: object): boolean {
  if (isRecorded(value) || types.isPromise(value)) return true;
  const isData =
    isPlainObject(value) ||
    isBytes(value) ||
    isText(value) ||
    types.isBoxedPrimitive(value) ||
    ['Array', 'Date', 'Error', 'Map', 'Set'].includes(tagOf(value));
  return !isData && Object.keys(value).length === 0;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const tagOf = (value: object) => Object.prototype.toString.call(value).slice('[object '.length, -1);
const isBytes = (value: object) => ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
const isText = (value: object) => ['RegExp', 'URL', 'URLSearchParams'].includes(tagOf(value));
