import { type Call, HeddleError, type MethodInfo } from '@heddle/core';

const MAX_DEPTH = 32;

// Keys hold a number in place of the instance, so that the cache does not keep it alive.
const instanceIds = new WeakMap<object, number>();
let lastId = 0;

/** Text that is the same for two calls only if they have the same instance and equal data. */
export function keyOf({ target, method }: Call, data: unknown): string {
  const instance =
    Object(target) === target ? `#${idOf(target as object)}` : encode(target, method);
  return `${instance} ${encode(data, method)}`;
}

export function labelOf({ className, name }: MethodInfo): string {
  return className ? `${className}.${name}` : name;
}

function idOf(instance: object): number {
  const id = instanceIds.get(instance) ?? ++lastId;
  instanceIds.set(instance, id);
  return id;
}

/** JSON would not do: it gives one text for `undefined`, `null` and `NaN`, and `{}` for any Map. */
function encode(value: unknown, method: MethodInfo, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol' || typeof value === 'function') {
    throw unkeyable(method, `a ${typeof value}`);
  }
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  if (depth > MAX_DEPTH) throw unkeyable(method, `a cycle, or data over ${MAX_DEPTH} levels deep`);

  const inner = (item: unknown) => encode(item, method, depth + 1);
  if (Array.isArray(value)) return `[${Array.from(value, inner).join()}]`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    throw unkeyable(method, `an instance of ${value.constructor.name}`);
  }
  // The order of properties is kept, since it can matter: `{ orderBy: { name: 1, age: 1 } }`.
  const fields = Reflect.ownKeys(value).map(
    (key) => `${inner(key)}:${inner(Reflect.get(value, key))}`,
  );
  return `{${fields.join()}}`;
}

function unkeyable(method: MethodInfo, what: string): HeddleError {
  return new HeddleError(
    'CACHE_UNKEYABLE_CALL',
    `cache(): a call to ${labelOf(method)} cannot be keyed by ${what}. Keys are made of ` +
      'primitives, dates, arrays and plain objects: pass a `key` function that picks those.',
  );
}
