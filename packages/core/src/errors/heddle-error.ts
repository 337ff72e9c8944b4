const BRAND = Symbol.for('heddle.error');

/** An error raised by Heddle or one of its packages. A method's own errors are never wrapped. */
export class HeddleError extends Error {
  /** Stable across releases, unlike the message: branch on this. */
  readonly code: string;

  constructor(code: string, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  static {
    Object.defineProperties(HeddleError.prototype, {
      name: { value: 'HeddleError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
    Object.defineProperty(HeddleError, Symbol.hasInstance, { value: hasInstance });
  }
}

/** Lets `instanceof HeddleError` hold for the errors of another copy of core. */
function hasInstance(this: unknown, value: unknown): boolean {
  if (this !== HeddleError) return Function.prototype[Symbol.hasInstance].call(this, value);
  return typeof value === 'object' && value !== null && BRAND in value;
}
