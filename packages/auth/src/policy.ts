import type { AnySignature, Call, UnknownSignature } from '@heddle/core';
import { invalidArgument, requireFunction } from './arguments.js';
import type { Principal } from './principal.js';

/** Only `true`, or a promise of it, allows. */
export type Decision = boolean | PromiseLike<boolean>;

/** Decides whether a call may run. `F` is the method's signature, and types `call.args`. */
export type Policy<F extends AnySignature = UnknownSignature> = (
  principal: Principal,
  call: Call<F>,
) => Decision;

/** Decides whether the caller may have a result. */
export type ResultPolicy<F extends AnySignature = UnknownSignature> = (
  principal: Principal,
  result: Awaited<ReturnType<F>>,
  call: Call<F>,
) => Decision;

/** A policy of either kind: its subject is the call, or the result. */
export type EitherPolicy<Subject, Rest = unknown> = (
  principal: Principal,
  subject: Subject,
  call?: Rest,
) => Decision;

export function requirePolicy(subject: string, policy: unknown): void {
  requireFunction(subject, 'a policy, such as hasRole("clerk")', policy);
  if (!Object.hasOwn(policy as object, 'perMethod')) return;
  throw invalidArgument(subject, 'expected a policy, but got an aspect. Pass its policy.');
}

/** Gives a policy the name by which a denial refers to it. */
export function named<Named extends object>(name: string, policy: Named): Named {
  return Object.defineProperty(policy, 'name', { value: name });
}
