import { MAX_DEPTH, TOO_DEEP } from './depth.js';
import { Budget } from './size.js';

const MAX_SHOWN_STEPS = 8;

/** A value that JSON would change. It is caught inside this package, and needs no stack. */
export class Unsendable {
  readonly path: (string | number)[] = [];

  constructor(readonly kind: string) {}

  /** Says where the value is and of what kind, but not what it holds. */
  describe(root: string): string {
    const steps = this.path.map((key) =>
      typeof key === 'string' && /^\w{1,64}$/.test(key)
        ? `.${key}`
        : `[${JSON.stringify(typeof key === 'string' ? key.slice(0, 32) : key)}]`,
    );
    const path = steps.slice(0, MAX_SHOWN_STEPS).join('') + (steps[MAX_SHOWN_STEPS] ? '…' : '');
    return (
      `${root}${path} is ${this.kind}, which JSON cannot carry. Send strings, finite numbers, ` +
      'booleans, null, arrays and plain objects.'
    );
  }
}

/**
 * JSON from which `JSON.parse` makes an equal value, short of properties that are `undefined`.
 *
 * @throws `Unsendable` or `TooLarge`, before anything is written. Parts that a value shares count
 * each time, so a small value may be far too large as text.
 */
export function toJson(value: unknown, maxBytes: number): string {
  return check(value, 0, new Budget(maxBytes)) ? withNegativeZeros(value) : JSON.stringify(value);
}

/** Returns whether the value holds a -0, which JSON can carry but `JSON.stringify` writes as 0. */
function check(value: unknown, depth: number, budget: Budget): boolean {
  if (typeof value === 'object' && value !== null) return checkMembers(value, depth + 1, budget);
  switch (typeof value) {
    case 'string':
      budget.spendOnString(value);
      return false;
    case 'number':
      if (!Number.isFinite(value)) throw new Unsendable(String(value));
      budget.spend(String(value).length);
      return Object.is(value, -0);
    case 'boolean':
    case 'object':
      budget.spend(String(value).length);
      return false;
    case 'undefined':
      throw new Unsendable('undefined in an array');
    case 'bigint':
      throw new Unsendable('a BigInt');
    default:
      throw new Unsendable(`a ${typeof value}`);
  }
}

function checkMembers(value: object, depth: number, budget: Budget): boolean {
  if (depth > MAX_DEPTH) throw new Unsendable(`circular, or ${TOO_DEEP}`);
  requireData(value);
  // The opening bracket. Each member pays for the comma, or the closing bracket, that follows it.
  budget.spend(1);
  let hasNegativeZero = false;
  let key: string | number = 0;
  try {
    if (Array.isArray(value)) {
      budget.spend(value.length);
      for (key = 0; key < value.length; key++) {
        if (check(value[key], depth, budget)) hasNegativeZero = true;
      }
    } else {
      for (key in value) {
        const member = (value as Record<string, unknown>)[key];
        if (member === undefined) continue;
        budget.spendOnString(key);
        budget.spend(':,'.length);
        if (check(member, depth, budget)) hasNegativeZero = true;
      }
    }
  } catch (error) {
    if (error instanceof Unsendable) error.path.unshift(key);
    throw error;
  }
  return hasNegativeZero;
}

/** Refuses what would arrive without something that it inherits. */
function requireData(value: object): void {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== Array.prototype && !isBare(prototype)) {
    // Another realm, such as Jest's, has prototypes of its own.
    const name: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value?.name;
    if (name !== (Array.isArray(value) ? 'Array' : 'Object')) {
      throw new Unsendable(
        `an instance of ${name ? String(name).slice(0, 64) : 'a nameless class'}`,
      );
    }
  }
  if (typeof (value as { toJSON?: unknown }).toJSON === 'function') {
    throw new Unsendable('an object with a toJSON method');
  }
}

/** Parsers of query strings make objects whose prototype is there, but has nothing to inherit. */
function isBare(prototype: object | null): boolean {
  if (prototype === null) return true;
  return Reflect.ownKeys(prototype).length === 0 && Object.getPrototypeOf(prototype) === null;
}

function withNegativeZeros(value: unknown): string {
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(withNegativeZeros)}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${withNegativeZeros(member)}`)}}`;
}

/** The value of a JSON text, or `undefined` if it is not JSON. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
