// Writes data as JSON, and loses nothing. What JSON lacks becomes `{"$":"Date","v":0}` and the like.
// This is a stored format: docs/cache.md states it, and a change needs a new version.
import { types } from 'node:util';
import { describeType } from '@heddle/core/authoring';

const MAX_DEPTH = 64;
const MAX_LENGTH = 16_000_000;
/** Up to this many keys or characters, a loop is faster than the built-in function. */
const FEW = 16;
const MAX_LABELS = 1000;

/** Says which part of a value cannot be written. */
export class Unwritable extends Error {
  /** The way to that part: `.author.born`, `[2]`. */
  path = '';
}

/**
 * @param sortsKeys Gives one text for objects that differ only in the order of their keys.
 * @throws `Unwritable`
 */
export function encode(value: unknown, sortsKeys: boolean, depth = 0): string {
  switch (typeof value) {
    case 'string':
      return quote(value);
    case 'number':
      if (Object.is(value, -0)) return tagged('number', '"-0"');
      return Number.isFinite(value) ? `${value}` : tagged('number', `"${value}"`);
    case 'boolean':
      return value ? 'true' : 'false';
    case 'undefined':
      return '{"$":"undefined"}';
    case 'bigint':
      return tagged('bigint', `"${value}"`);
    case 'object':
      return value === null ? 'null' : encodeObject(value, sortsKeys, depth);
    default:
      throw new Unwritable(describeType(value));
  }
}

/** Goes by the name of the class, since Jest runs tests in a realm with built-ins of its own. */
function encodeObject(value: object, sortsKeys: boolean, depth: number): string {
  if (depth > MAX_DEPTH) throw new Unwritable(`a cycle, or over ${MAX_DEPTH} levels deep`);
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null) return tagged('bare', encodeFields(value, sortsKeys, depth));
  const type = prototype === Object.prototype ? 'Object' : classNameOf(prototype);
  if (type === 'Object') {
    const fields = encodeFields(value, sortsKeys, depth);
    return Object.hasOwn(value, '$') ? tagged('Object', fields) : fields;
  }
  if (type === 'Array' && Array.isArray(value)) {
    // The one own key besides the items is `length`.
    requireKeys(value, value.length + 1, 'an array with holes or with properties of its own');
    return encodeItems(value, sortsKeys, depth);
  }
  if ((type === 'Buffer' || type === 'Uint8Array') && types.isUint8Array(value)) {
    return tagged(type, `"${Buffer.from(value).toString('base64')}"`);
  }
  if (type === 'Date' && types.isDate(value)) {
    requireKeys(value, 0, 'a Date with properties of its own');
    return tagged(type, encode(value.getTime(), sortsKeys));
  }
  if ((type === 'Map' && types.isMap(value)) || (type === 'Set' && types.isSet(value))) {
    requireKeys(value, 0, `a ${type} with properties of its own`);
    return tagged(type, encodeItems([...value], sortsKeys, depth));
  }
  throw new Unwritable(type ? describeType(value) : 'an object that inherits from another');
}

/** Writes a list as an array, and trusts it to be a plain one. */
export function encodeItems(items: readonly unknown[], sortsKeys: boolean, depth = 0): string {
  let text = '[';
  for (let index = 0; index < items.length; index++) {
    if (index > 0) text += ',';
    text += encodeMember(items, index, sortsKeys, depth);
    requireShort(text);
  }
  return `${text}]`;
}

function encodeFields(object: object, sortsKeys: boolean, depth: number): string {
  const keys = Object.keys(object);
  requireKeys(object, keys.length, 'an object with a symbol key or a hidden property');
  if (keys.length === 0) return '{}';
  if (sortsKeys) sort(keys);
  let text = '';
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    const { first, later } = labelsOf(key);
    text += (index === 0 ? first : later) + encodeMember(object, key, sortsKeys, depth);
    requireShort(text);
  }
  return `${text}}`;
}

function encodeMember(holder: object, key: string | number, sortsKeys: boolean, depth: number) {
  try {
    return encode((holder as Record<typeof key, unknown>)[key], sortsKeys, depth + 1);
  } catch (error) {
    if (error instanceof Unwritable) {
      error.path = `${typeof key === 'number' ? `[${key}]` : `.${key}`}${error.path}`;
    }
    throw error;
  }
}

/** What comes before a field's value: `{"id":` for the first, and `,"id":` for a later one. */
type Labels = { readonly first: string; readonly later: string };

/** Joining pieces of text is most of what a key costs, and a program uses the same names again. */
const knownLabels = new Map<string, Labels>();

function labelsOf(key: string): Labels {
  let labels = knownLabels.get(key);
  if (labels) return labels;
  const quoted = quote(key);
  // `join` makes one piece, where `+` would make three.
  labels = { first: ['{', quoted, ':'].join(''), later: [',', quoted, ':'].join('') };
  if (knownLabels.size < MAX_LABELS && key.length <= 2 * FEW) knownLabels.set(key, labels);
  return labels;
}

function classNameOf(prototype: object): string | undefined {
  return Object.hasOwn(prototype, 'constructor') ? prototype.constructor?.name : undefined;
}

function requireKeys(object: object, count: number, otherwise: string): void {
  const hasOthers =
    Object.getOwnPropertyNames(object).length !== count ||
    Object.getOwnPropertySymbols(object).length > 0;
  if (hasOthers) throw new Unwritable(otherwise);
}

function requireShort(text: string): void {
  if (text.length > MAX_LENGTH) throw new Unwritable(`over ${MAX_LENGTH} characters long as JSON`);
}

/** As `keys.sort()`. */
function sort(keys: string[]): void {
  if (keys.length > FEW) {
    keys.sort();
    return;
  }
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next] as string;
    let place = next;
    for (; place > 0 && (keys[place - 1] as string) > key; place--) {
      keys[place] = keys[place - 1] as string;
    }
    keys[place] = key;
  }
}

/** As `JSON.stringify`. */
function quote(text: string): string {
  if (text.length > FEW) return JSON.stringify(text);
  for (let index = 0; index < text.length; index++) {
    if (mayNeedEscape(text.charCodeAt(index))) return JSON.stringify(text);
  }
  return `"${text}"`;
}

/** True for a control character, a quotation mark, a backslash, and from the surrogates up. */
function mayNeedEscape(code: number): boolean {
  return code < 0x20 || code === 0x22 || code === 0x5c || code >= 0xd800;
}

function tagged(tag: string, text: string): string {
  return `{"$":"${tag}","v":${text}}`;
}

/** Completes a sentence about `root`: `result.author is an instance of User`. */
export function describeFault(root: string, { path, message }: Unwritable): string {
  // A path holds the keys of the caller's data, and a cycle makes it long.
  const shown = JSON.stringify(path.length > 80 ? `${path.slice(0, 80)}\u2026` : path);
  return `${root}${shown.slice(1, -1)} is ${message}`;
}
