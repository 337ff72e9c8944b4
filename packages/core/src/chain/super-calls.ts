// An override has the guards of its parent's method, and `super` leads to those guards again. They
// are not asked twice about one call. That lasts until the override's first `await`, since after
// that the answer may have changed.

import type { Call } from '../aspect/aspect-spec.js';
import type { Definition } from '../aspect/definition.js';
import type { Around } from '../aspect/tailored.js';
import { currentIdentity } from '../context/slot-roles.js';
import type { JoinPoint } from '../method/join-point.js';
import { ancestry } from '../method/members.js';
import { sourceOf } from '../method/source-tokens.js';
import { getOrCreate } from '../method/tables.js';

/** The guards that one call has passed, and as whom. */
type Passed = Map<Definition, readonly unknown[]>;

let running: { readonly call: Call; readonly passed: Passed | undefined } | undefined;

/** Keeps account of the guards that the calls of one override pass. */
export class Passes {
  readonly #byCall = new WeakMap<Call, Passed>();

  /** Returns `undefined` for a method that cannot call its parent's. */
  static for({ original }: JoinPoint): Passes | undefined {
    return original && /\bsuper\b/.test(sourceOf(original)) ? new Passes() : undefined;
  }

  /** If the body comes to run with this very call, the guard has passed it. */
  note(call: Call, guard: Definition): void {
    getOrCreate(this.#byCall, call, () => new Map()).set(guard, currentIdentity().flat());
  }

  /** The innermost advice of the override. */
  readonly vouch: Around = (call, proceed) => {
    const outer = running;
    running = { call, passed: this.#byCall.get(call) };
    try {
      return proceed();
    } finally {
      running = outer;
    }
  };
}

/** True for a call through `super` that this guard has passed, with the same arguments and caller. */
export function hasJustPassed(call: Call, guard: Definition): boolean {
  return running !== undefined && isRepeated(call, running.call, running.passed?.get(guard));
}

function isRepeated(call: Call, first: Call, identity: readonly unknown[] | undefined): boolean {
  const { key, owner } = call.method;
  return (
    identity !== undefined &&
    call.target === first.target &&
    key === first.method.key &&
    ancestry(first.method.owner).indexOf(owner) > 0 &&
    areSame(call.args, first.args) &&
    areSame(currentIdentity().flat(), identity)
  );
}

function areSame(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((each, at) => Object.is(each, other[at]));
}
