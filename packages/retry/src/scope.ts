import type { MethodInfo, OptionRule } from '@heddle/core';
import { choiceRule } from '@heddle/core/authoring';

const SCOPES = ['method', 'instance', 'shared'] as const;

/** Which calls share the state of a circuit breaker or a bulkhead. */
export type Scope = (typeof SCOPES)[number];

export const scopeRule: OptionRule = choiceRule(SCOPES);

/** Whose state it is. Shared state has neither. */
export interface Owner {
  readonly method?: MethodInfo;
  readonly target?: object;
}

/** Returns a function to call once for each method, which gives the way to find a call's state. */
export function scoped<State>(
  scope: Scope,
  create: (owner: Owner) => State,
): (method: MethodInfo) => (target: unknown) => State {
  if (scope === 'method') {
    return (method) => {
      const own = create({ method });
      return () => own;
    };
  }
  let shared: State | undefined;
  const states = new WeakMap<object, State>();
  return () => (target) => {
    // A lone function has no instance.
    if (scope === 'shared' || Object(target) !== target) {
      shared ??= create({});
      return shared;
    }
    const instance = target as object;
    let state = states.get(instance);
    if (state === undefined) {
      state = create({ target: instance });
      states.set(instance, state);
    }
    return state;
  };
}
