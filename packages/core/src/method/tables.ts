/**
 * A table that all copies of core share, since a process often holds the ESM and the CommonJS
 * build at once. What is stored here is therefore a protocol between releases: a change to its
 * shape takes a new version in the symbol.
 */
export function sharedWeakMap<Key extends object, Value>(name: string): WeakMap<Key, Value> {
  const symbol = Symbol.for(`heddle.v1.${name}`);
  if (!(symbol in globalThis)) Object.defineProperty(globalThis, symbol, { value: new WeakMap() });
  return Reflect.get(globalThis, symbol);
}

interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under `key`, which is made and stored if there is none. */
export function getOrCreate<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  let value = table.get(key);
  if (value === undefined) {
    value = create();
    table.set(key, value);
  }
  return value;
}
