import { type Call, HeddleError } from '@heddle/core';
import { abandon } from '@heddle/core/authoring';
import { type AspectName, describePlace } from './describe.js';
import { describeFault, encodeItems, Unwritable } from './format/encode.js';

/**
 * Stands for a list of values: the arguments, or the one value that a `key` function gave. It is
 * the list as JSON. A lone number or string stands for itself, which saves a hit from building text.
 */
export type Key = string | number;

export type KeyFunction = (call: Call) => unknown;

const OPENING_BRACKET = 0x5b;

export function keyOf(aspect: AspectName, call: Call, keyFunction: KeyFunction | undefined): Key {
  if (keyFunction === undefined) {
    const { args } = call;
    if (args.length === 0) return '[]';
    const first = args[0];
    return args.length === 1 && standsForItself(first) ? first : encodeKey(aspect, call, args);
  }
  const value = keyFunction(call);
  if (standsForItself(value)) return value;
  if (value !== undefined && value !== null) return encodeKey(aspect, call, [value]);
  // Likely a tenant or an id that is missing. All such calls would share one entry.
  throw unkeyable(aspect, call, `"key" returned ${value}. Return a string`);
}

export function standsForItself(value: unknown): value is Key {
  if (typeof value === 'number') return !Object.is(value, -0);
  return typeof value === 'string' && value.charCodeAt(0) !== OPENING_BRACKET;
}

/** The list as JSON, whichever form the key has. */
export function textOf(key: Key): string {
  const isJson = typeof key === 'string' && key.charCodeAt(0) === OPENING_BRACKET;
  return isJson ? key : encodeItems([key], true);
}

function encodeKey(aspect: AspectName, call: Call, values: readonly unknown[]): string {
  try {
    // `textOf` reads a character. V8 then joins the text's pieces, which a Map does more slowly.
    return textOf(encodeItems(values, true));
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    if (values === call.args) {
      const remedy = 'Give a "key" function that returns all that the result depends on';
      throw unkeyable(aspect, call, `${describeFault('args', error)}. ${remedy}`);
    }
    abandon(values[0]);
    error.path = error.path.slice('[0]'.length);
    throw unkeyable(aspect, call, `${describeFault('key(call)', error)}. Return a string`);
  }
}

function unkeyable(aspect: AspectName, { method }: Call, reason: string): HeddleError {
  return new HeddleError(
    'HEDDLE_UNKEYABLE_CALL',
    `${describePlace(aspect, method)}: the call has no key, so it did not run: ${reason}.`,
  );
}
