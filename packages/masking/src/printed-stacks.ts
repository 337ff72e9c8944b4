const KEY = Symbol.for('heddle.masking.printedStacks');
const shared: typeof globalThis & { [KEY]?: WeakSet<object> } = globalThis;

shared[KEY] ??= new WeakSet();

/**
 * The errors whose stack is in the log already. It is no mark on the error, which may be frozen,
 * and every copy of this package shares it.
 */
export const printedStacks: WeakSet<object> = shared[KEY];
