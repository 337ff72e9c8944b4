/** Also ends the walk of a value that contains itself. */
const MAX_DEPTH = 100;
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
 * @throws `Unsendable`
 */
export function toJson(value: unknown): string {
  return check(value, 0) ? withNegativeZeros(value) : JSON.stringify(value);
}

/** Returns whether the value holds a -0, which JSON can carry but `JSON.stringify` writes as 0. */
function check(value: unknown, depth: number): boolean {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return false;
    case 'number':
      if (Number.isFinite(value)) return Object.is(value, -0);
      throw new Unsendable(String(value));
    case 'object':
      return value !== null && checkMembers(value, depth + 1);
    case 'undefined':
      throw new Unsendable('undefined in an array');
    case 'bigint':
      throw new Unsendable('a BigInt');
    default:
      throw new Unsendable(`a ${typeof value}`);
  }
}

function checkMembers(value: object, depth: number): boolean {
  if (depth > MAX_DEPTH) throw new Unsendable(`circular, or nested over ${MAX_DEPTH} deep`);
  requirePlain(value);
  let hasNegativeZero = false;
  let key: string | number = 0;
  try {
    if (Array.isArray(value)) {
      for (key = 0; key < value.length; key++) if (check(value[key], depth)) hasNegativeZero = true;
    } else {
      for (key in value) {
        const member = (value as Record<string, unknown>)[key];
        if (member !== undefined && check(member, depth)) hasNegativeZero = true;
      }
    }
  } catch (error) {
    if (error instanceof Unsendable) error.path.unshift(key);
    throw error;
  }
  return hasNegativeZero;
}

function requirePlain(value: object): void {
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

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
