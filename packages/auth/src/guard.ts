import { type Call, HeddleError, type MethodInfo } from '@heddle/core';
import { abandon, describeType, isThenable, warn, whenDone } from '@heddle/core/authoring';
import { ForbiddenError, UnauthenticatedError } from './errors.js';
import { currentPrincipal } from './identity.js';
import type { Principal } from './principal.js';

export type DenialHook<Denied> = (
  error: UnauthenticatedError | ForbiddenError,
  call: Denied,
  principal: Principal | undefined,
) => unknown;

/** Enforces one policy's decisions on one method. No error shows an argument or a result. */
export class Guard<Guarded = Call> {
  /** How errors open: `authorize() on OrderService.place`. */
  readonly where: string;
  readonly #method: string;
  readonly #policy: string;
  readonly #onDenied: DenialHook<Guarded> | undefined;

  constructor(aspect: string, method: MethodInfo, policy: string, onDenied?: DenialHook<Guarded>) {
    this.where = `${aspect}() on ${method.label}`;
    this.#method = method.label;
    this.#policy = policy || 'the policy';
    this.#onDenied = onDenied;
  }

  requirePrincipal(call: Guarded): Principal {
    const principal = currentPrincipal();
    if (principal) return principal;
    const why = 'there is no principal. Sign in, or make the call in runAs().';
    return this.#deny(new UnauthenticatedError(), why, call, undefined);
  }

  /** Throws unless the decision is `true`; or, for a promised one, returns a promise that does. */
  enforce(decision: unknown, call: Guarded, principal: Principal, canWait: boolean) {
    if (decision === true) return undefined;
    if (!isThenable(decision)) return this.#forbid(decision, call, principal);
    if (canWait) {
      return whenDone(decision, (answer) => {
        if (answer !== true) this.#forbid(answer, call, principal);
      });
    }
    abandon(decision);
    throw new HeddleError(
      'HEDDLE_ASYNC_POLICY',
      `${this.where}: ${this.#policy} returned a promise, which this method cannot wait for. ` +
        'Make the policy synchronous, or declare the method async (a generator cannot wait).',
    );
  }

  #forbid(answer: unknown, call: Guarded, principal: Principal): never {
    const hint =
      answer === false ? '' : ` It returned ${describeType(answer)}, and only true allows.`;
    return this.#deny(new ForbiddenError(), `denied by ${this.#policy}.${hint}`, call, principal);
  }

  #deny(
    error: UnauthenticatedError | ForbiddenError,
    why: string,
    call: Guarded,
    principal?: Principal,
  ): never {
    const reason = `${this.where}: ${why}`;
    Object.assign(error, { method: this.#method, rule: this.#policy, reason });
    this.#report(error, call, principal).catch((cause) => {
      const message = `${this.where}: onDenied failed. The call was denied all the same.`;
      warn('HEDDLE_DENIAL_HOOK_FAILED', message, { cause });
    });
    throw error;
  }

  async #report(...denial: Parameters<DenialHook<Guarded>>): Promise<void> {
    const onDenied = this.#onDenied;
    await onDenied?.(...denial);
  }
}
