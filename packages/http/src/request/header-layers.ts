import { kindOf, quote, Refusal } from '../errors/refusal.js';
import { holdsOwnFields, type Scalar, textOf } from './fields.js';

/**
 * Headers by name. `null` removes one that an earlier level set; `undefined` leaves it.
 * A Date is written as an HTTP date.
 */
export type HeaderValues = Headers | Readonly<Record<string, Scalar | null | undefined>>;

/** Fixed headers, or a function that is asked again for each attempt. */
export type HeaderSource = HeaderValues | (() => HeaderValues | PromiseLike<HeaderValues>);

/** The checked headers of one level: converter, client, endpoint or call. */
export type HeaderLayer = readonly (readonly [name: string, value: string | null])[];
export type HeaderSupplier = HeaderLayer | (() => unknown);

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
const SET_BY_FETCH = /^(?:host|content-length|transfer-encoding)$/i;

export function compileHeaders(source: unknown): HeaderSupplier {
  if (typeof source === 'function') return () => source();
  return source === undefined ? [] : toLayer(source);
}

/** Checks ahead of `Headers`, which trims a final line break and quotes the values it refuses. */
export function toLayer(values: unknown): HeaderLayer {
  const layer: [string, string | null][] = [];
  for (const [name, value] of entriesOf(values)) {
    if (value === undefined) continue;
    checkName(name);
    layer.push([name, value === null ? null : headerText(name, value)]);
  }
  return layer;
}

/** Later layers replace earlier ones. */
export function mergeLayers(layers: readonly HeaderLayer[]): Headers {
  const headers = new Headers();
  for (const layer of layers) {
    for (const [name, value] of layer) {
      if (value === null) headers.delete(name);
      else headers.set(name, value);
    }
  }
  return headers;
}

function entriesOf(values: unknown): Iterable<[string, unknown]> {
  if (holdsOwnFields(values)) return Object.entries(values);
  // By its tag, so that the Headers of another implementation of fetch fit too.
  if (Object(values)[Symbol.toStringTag] === 'Headers') return values as Headers;
  throw new Refusal(`"headers" must give an object or a Headers, but got ${kindOf(values)}.`);
}

function checkName(name: string): void {
  if (!NAME.test(name)) {
    // What follows the first bad character may be a value: "Authorization: Bearer …".
    const start = name.replace(/([^\w-]).+/s, '$1…');
    throw new Refusal(`${quote(start)} is not a valid header name.`);
  }
  if (SET_BY_FETCH.test(name)) {
    throw new Refusal(`the header ${quote(name)} follows from the request, and cannot be set.`);
  }
}

function headerText(name: string, value: unknown): string {
  const isDate = value instanceof Date && !Number.isNaN(value.getTime());
  const text = isDate ? value.toUTCString() : textOf(value, 'header', name);
  if (VALUE.test(text)) return text;
  throw new Refusal(
    `the header ${quote(name)} holds a line break, a control character or a character beyond ` +
      'Latin-1. Encode its value first.',
  );
}
