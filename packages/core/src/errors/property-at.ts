/** Reads a nested property. Gives `undefined` if it is missing, or if a getter throws. */
export function propertyAt(value: unknown, ...path: readonly PropertyKey[]): unknown {
  try {
    return path.reduce(
      (holder, key) => (holder as Record<PropertyKey, unknown> | null)?.[key],
      value,
    );
  } catch {
    return undefined;
  }
}
