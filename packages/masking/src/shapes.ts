// How to read the objects that do not show their meaning in their own keys.
// It uses nothing of Node's, since `traced` also runs in browsers.
import { isThenable, propertyAt } from '@heddle/core/authoring';

const BOXES = new Set(['String', 'Number', 'Boolean', 'BigInt', 'Symbol']);
const BUFFERS = new Set(['ArrayBuffer', 'SharedArrayBuffer']);
const KEYED = new Set(['Map', 'Headers', 'URLSearchParams', 'FormData']);

/** What is built in has the same tag in every realm. To name the global `Headers` would load `fetch`. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export const isError = (value: object, tag: string) => tag === 'Error' || value instanceof Error;
export const isBoxed = (tag: string) => BOXES.has(tag);
export const isKeyed = (tag: string) => KEYED.has(tag);

/** The `name` of a `DOMException` says more than its class; most subclasses leave it at "Error". */
export function errorType(error: object): string {
  const name = read(error, 'name');
  return typeof name === 'string' && name !== 'Error' ? name : classOf(error);
}

/** A few words for an object whose contents are bytes, machinery, or not there yet. */
export function summaryOf(value: object, tag: string): string | undefined {
  if (ArrayBuffer.isView(value) || BUFFERS.has(tag)) {
    return `[${classOf(value)}: ${read(value, 'byteLength')} bytes]`;
  }
  if (value instanceof RegExp) return String(value);
  const isOpaque = isStream(value) || value instanceof AbortSignal || isThenable(value);
  return isOpaque ? `[${classOf(value)}]` : undefined;
}

/** Each of Node's streams has these, also a writable one. */
function isStream(value: object): boolean {
  return 'pipe' in value && 'emit' in value;
}

/** Runs a getter, for the few fields that are worth it. Unlike `propertyAt`, it shows a failure. */
export function read(holder: object, key: PropertyKey): unknown {
  try {
    return Reflect.get(holder, key);
  } catch {
    return '[Unreadable]';
  }
}

/** Runs no getter: it might load a relation, or count its reads. */
export function peek(holder: object, key: string): unknown {
  const property = Object.getOwnPropertyDescriptor(holder, key);
  return property?.get ? '[Getter]' : property?.value;
}

/** What an array or an object holds directly, or nothing if that cannot be read. */
export function firstEntriesOf(holder: object, count: number): [key: string, value: unknown][] {
  try {
    if (Array.isArray(holder)) return Object.entries(holder.slice(0, count));
    if (ArrayBuffer.isView(holder)) return [];
    const keys = Object.keys(holder).slice(0, count);
    return keys.map((key) => [key, Object.getOwnPropertyDescriptor(holder, key)?.value]);
  } catch {
    return [];
  }
}

function classOf(value: object): string {
  const name = propertyAt(Object.getPrototypeOf(value), 'constructor', 'name');
  return typeof name === 'string' && name !== '' ? name : 'Object';
}
