/** The bound of every method's signature. */
// biome-ignore lint/suspicious/noExplicitAny: no narrower type admits all functions
export type AnySignature = (this: any, ...args: any[]) => any;

/** The signature of a method that nothing is known about. */
export type UnknownSignature = (...args: unknown[]) => unknown;
