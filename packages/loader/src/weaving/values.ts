// What kind of thing an export is. No getter of the program's is run to find out.
import { isClass, isPlainObject } from '@heddle/core/authoring';

export type Fn = (this: unknown, ...args: unknown[]) => unknown;
export type Class = abstract new (...args: never[]) => unknown;

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** A class with these instance methods, and no static ones. */
export function classAround(prototype: object): Class {
  // A read-only prototype is what marks a class.
  const descriptor = { value: prototype, writable: false };
  return Object.defineProperty(function Around() {}, 'prototype', descriptor) as unknown as Class;
}

/** Gives nothing for a variable of a module that has yet to run, as happens in a cycle. */
export function readIfReady<Value>(read: () => Value[]): Value[] {
  try {
    return read();
  } catch (error) {
    // A compiler's getter reads from a `var` that is still undefined.
    if (error instanceof ReferenceError || error instanceof TypeError) return [];
    throw error;
  }
}

/**
 * True for a class, and for any other function whose prototype has members or a parent. Its
 * instances have methods to weave, even if its name does not mark it as a constructor.
 */
export function makesInstances(value: unknown): value is Class {
  if (isClass(value)) return true;
  if (typeof value !== 'function' || Symbol.toStringTag in value) return false;
  const prototype = Object.getOwnPropertyDescriptor(value, 'prototype')?.value;
  if (Object(prototype) !== prototype) return false;
  return (
    Reflect.ownKeys(prototype).some((key) => key !== 'constructor') || !isPlainObject(prototype)
  );
}

/** The properties that hold their values, and those named in `getters`. */
export function entriesOf(object: object, getters: readonly string[] = []): [string, unknown][] {
  return Reflect.ownKeys(object).flatMap((key) =>
    readIfReady((): [string, unknown][] => {
      const isData = 'value' in (Object.getOwnPropertyDescriptor(object, key) ?? {});
      const name = String(key);
      return isData || getters.includes(name) ? [[name, Reflect.get(object, key)]] : [];
    }),
  );
}

/** What a function has and inherits. A wrapper inherits from the function that it advises. */
export function propertiesOf(fn: object): [string, unknown][] {
  const properties: [string, unknown][] = [];
  for (let at = fn; at && at !== Function.prototype; at = Object.getPrototypeOf(at)) {
    for (const key of Object.keys(at)) {
      properties.push([key, Object.getOwnPropertyDescriptor(at, key)?.value]);
    }
  }
  return properties;
}

/** True for a function that is also an object with methods, such as an Express application. */
export function hasMethods(fn: object): boolean {
  return propertiesOf(fn).some(([, value]) => typeof value === 'function');
}

export function rename(fn: object, name: string): void {
  if (Reflect.get(fn, 'name') !== name) Reflect.defineProperty(fn, 'name', { value: name });
}
