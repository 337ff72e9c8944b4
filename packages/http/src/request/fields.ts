import { kindOf, quote, Refusal } from '../errors/refusal.js';

/** A value with one plain way to be written as text. A Date is written in ISO 8601. */
export type Scalar = string | number | boolean | bigint | Date;

/** Bounds a query's type field by field, so that an interface fits as well as a type literal. */
export type Fields<Shape> = {
  readonly [Name in keyof Shape]: Optional<Scalar> | readonly Optional<Scalar>[];
};
type Optional<Value> = Value | null | undefined;

// With the `u` flag a pair is one code point, so this finds only a half that stands alone.
const LONE_SURROGATE = /\p{Surrogate}/u;

export function isWellFormed(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}

/** True for a plain object or an instance. A Map, a Date or a promise keeps its contents elsewhere. */
export function holdsOwnFields(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** @param role What the value is for, to name it in a refusal: `'path parameter'`. */
export function textOf(value: unknown, role: string, name: string): string {
  if (typeof value === 'string') {
    if (isWellFormed(value)) return value;
    throw new Refusal(`the ${role} ${quote(name)} holds a lone surrogate, which UTF-8 cannot.`);
  }
  if (Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint') {
    return String(value);
  }
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  throw new Refusal(
    `the ${role} ${quote(name)} must be a string, a finite number, a boolean, a bigint or a ` +
      `Date, but got ${kindOf(value)}.`,
  );
}

/** Visits each field, once for each item of an array, and leaves out `null` and `undefined`. */
export function forEachField(
  fields: unknown,
  subject: string,
  visit: (name: string, value: unknown) => void,
): void {
  if (!holdsOwnFields(fields)) {
    throw new Refusal(`${subject} must be an object of fields, but got ${kindOf(fields)}.`);
  }
  for (const name of Object.keys(fields)) {
    if (!isWellFormed(name)) {
      throw new Refusal(`the name ${quote(name)} holds a lone surrogate, which UTF-8 cannot.`);
    }
    const field = fields[name];
    for (const value of Array.isArray(field) ? field : [field]) {
      if (value !== null && value !== undefined) visit(name, value);
    }
  }
}
