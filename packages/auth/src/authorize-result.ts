import {
  type AnySignature,
  type Aspect,
  checkOptions,
  defineAspect,
  HeddleError,
  type UnknownSignature,
} from '@heddle/core';
import { type AuthorizeOptions, authorizeRules } from './authorize.js';
import { Guard } from './guard.js';
import { type ResultPolicy, requirePolicy } from './policy.js';
import { isThenable, settle } from './settle.js';

const GENERATOR = /^\[object (Async)?Generator\]$/;

/**
 * Hands a method's result to the caller only if the policy answers `true`. With no principal the
 * method does not run. Otherwise it does, so its side effects stay unless a transaction outside
 * this aspect undoes them. A query builder is run, so that the policy sees its rows.
 *
 * @throws `UnauthenticatedError` or `ForbiddenError`, from the advised method.
 */
export function authorizeResult<F extends AnySignature = UnknownSignature>(
  policy: ResultPolicy<F>,
  options: AuthorizeOptions<F> = {},
): Aspect<F> {
  requirePolicy('authorizeResult()', policy);
  checkOptions('authorizeResult()', options, authorizeRules);
  const { pointcut, order, onDenied } = options;

  return defineAspect<F>({
    name: 'authorizeResult',
    pointcut,
    order,
    awaitThenables: true,
    perMethod(method) {
      const guard = new Guard('authorizeResult', method, policy.name, onDenied);
      return {
        // Not `afterReturning`, which cannot hold back a sync result for a promised decision.
        around(call, proceed) {
          const principal = guard.requirePrincipal(call);
          const outcome = proceed();
          const canWait = isThenable(outcome);
          return settle(outcome, (result: Awaited<ReturnType<F>>) => {
            refuseGenerator(result, guard.where);
            const decision = policy(principal, result, call);
            return settle(guard.enforce(decision, call, principal, canWait), () => result);
          }) as ReturnType<F>;
        },
      };
    },
  });
}

function refuseGenerator(result: unknown, where: string): void {
  if (!GENERATOR.test(Object.prototype.toString.call(result))) return;
  throw new HeddleError(
    'HEDDLE_UNCHECKABLE_RESULT',
    `${where}: the result is a generator, whose values the policy would never see. ` +
      'Return an array, or guard the method with authorize().',
  );
}
