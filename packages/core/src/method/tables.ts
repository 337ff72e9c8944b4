/** Must equal the version in package.json. */
export const VERSION = '0.2.0';

/**
 * A key that only the builds of this exact version know. A process often holds two of them: the ESM
 * and the CommonJS build. Another version must not see our objects, because it could drop advice
 * that it does not know.
 */
export function versionedKey(name: string): symbol {
  return Symbol.for(`heddle@${VERSION}.${name}`);
}

/** A value that the builds of this exact version share. Only one file may open each name. */
export function shared<Value>(name: string, create: () => Value): Value {
  return globalValue(versionedKey(name), create);
}

export function sharedWeakMap<Key extends object, Value>(name: string): WeakMap<Key, Value> {
  return shared(name, () => new WeakMap());
}

export function globalValue<Value>(key: symbol, create: () => Value): Value {
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create() });
  return Reflect.get(globalThis, key);
}

interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under `key`, which is made and stored if there is none. */
export function getOrCreate<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  let value = table.get(key);
  if (value === undefined) {
    value = create(key);
    table.set(key, value);
  }
  return value;
}
