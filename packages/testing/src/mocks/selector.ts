import { HeddleError, targetOf } from '@heddle/core';
import { show } from '../show.js';
import type { Invocation, Recorder } from './recorder.js';

// biome-ignore lint/suspicious/noExplicitAny: a method's parameters cannot be inferred through `unknown`
export type AnyMethod = (...args: any[]) => unknown;

/** The methods of a type, optional ones included, as if all were there. */
export type MethodsOf<Subject> = {
  [Name in keyof Subject & string as NonNullable<Subject[Name]> extends AnyMethod
    ? Name
    : never]: Extract<Subject[Name], AnyMethod>;
};

/**
 * The signatures of a function, as a tuple. TypeScript infers from the last overload alone, unless
 * the pattern has as many; a function with fewer than four fills the rest with its first.
 */
export type Overloads<Method> = Method extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [(...args: A1) => R1, (...args: A2) => R2, (...args: A3) => R3, (...args: A4) => R4]
  : never;

/** An object with the subject's methods, on which a call only describes a call. */
export function createSelector<Selector>(
  subject: object,
  recorder: Recorder,
  select: (pattern: Invocation) => unknown,
): Selector {
  // Not `createProxy`, which leaves `toString` and the like to do nothing, and so to check nothing.
  return new Proxy(Object.create(null), {
    get(_blank, method) {
      if (typeof method === 'symbol') return undefined;
      return (...args: unknown[]) => {
        requireMethod(subject, recorder, method);
        return select({ method, args });
      };
    },
  });
}

/** Refuses a name that is not recorded: to verify that it was never called would always succeed. */
export function requireMethod(subject: object, { name: owner }: Recorder, method: string): void {
  const value: unknown = Reflect.get(targetOf(subject), method);
  const isInherent = method === 'constructor' || value === Reflect.get({}, method);
  if (typeof value === 'function' && !isInherent) return;
  throw new HeddleError(
    'HEDDLE_METHOD_NOT_FOUND',
    `${owner} has no method ${show(method)} whose calls are recorded.`,
  );
}
