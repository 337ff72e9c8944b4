export type Interceptor<Self> = (
  method: CallableFunction,
  self: Self,
  args: unknown[],
  name: string,
) => unknown;

/** Gives `holder` its own version of each method that it has, which calls `intercept`. */
export function interceptMethods<Self = object>(
  holder: object,
  names: readonly string[],
  intercept: Interceptor<Self>,
): void {
  for (const name of names) {
    const own = Reflect.getOwnPropertyDescriptor(holder, name);
    if (typeof Reflect.get(holder, name) !== 'function') continue;
    const { [name]: value } = {
      [name](this: Self, ...args: unknown[]) {
        // An inherited method is looked up each time, so that a later patch of it still runs.
        const method = own?.value ?? Reflect.get(Object.getPrototypeOf(holder), name);
        return intercept(method, this, args, name);
      },
    };
    Object.defineProperty(holder, name, { value, writable: true, configurable: true });
  }
}
