import { interceptMethods } from './intercept-methods.js';

type Enclose = (name: string, work: () => PromiseLike<unknown>) => Promise<unknown>;

/** Gives `holder` its own version of each method that it has, which runs as one operation. */
export function encloseMethods(holder: object, names: readonly string[], enclose: Enclose): void {
  interceptMethods(holder, names, (method, self, args, name) =>
    enclose(`${name}()`, () => Reflect.apply(method, self, args)),
  );
}
