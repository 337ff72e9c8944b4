// This module must run before reflect-metadata does, to see what the program had installed.

/** The functions of a metadata polyfill, by name. */
export function metadataFunctions(): Record<string, unknown> {
  const names = Object.getOwnPropertyNames(Reflect).filter((name) => name.includes('etadata'));
  return Object.fromEntries(names.map((name) => [name, Reflect.get(Reflect, name)]));
}

export const earlierPolyfill = metadataFunctions();

/** True if it is reflect-metadata 0.2, whose copies share their entries. */
export const isEarlierShared = Symbol.for('@reflect-metadata:registry') in Reflect;
