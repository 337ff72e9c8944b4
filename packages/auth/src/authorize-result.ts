import {
  type AnySignature,
  type Aspect,
  checkOptions,
  defineAspect,
  HeddleError,
  type UnknownSignature,
} from '@heddle/core';
import { checkResults } from '@heddle/core/authoring';
import { type AuthorizeOptions, authorizeRules } from './authorize.js';
import { Guard } from './guard.js';
import { type ResultPolicy, requirePolicy } from './policy.js';

/**
 * Hands a method's result to the caller only if the policy answers `true`. With no principal the
 * method does not run. Otherwise it does, so its side effects stay unless it is
 * `transactional`. The policy sees a query's rows, and each value of an Observable. A
 * result whose values it cannot see, such as a stream, is refused.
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
    guard: true,
    transaction: 'inside',
    pointcut,
    order,
    perMethod(method) {
      const guard = new Guard('authorizeResult', method, policy.name, onDenied);
      return {
        // Not `afterReturning`, which cannot hold back a sync result for a promised decision.
        around: checkResults<F>((call) => {
          const principal = guard.requirePrincipal(call);
          return {
            check(result, canWait) {
              const decision = policy(principal, result as Awaited<ReturnType<F>>, call);
              return guard.enforce(decision, call, principal, canWait);
            },
            refuse: (what) => refuse(what, guard.where),
          };
        }),
      };
    },
  });
}

function refuse(what: string, where: string): never {
  throw new HeddleError(
    'HEDDLE_UNCHECKABLE_RESULT',
    `${where}: the result is ${what}, whose values the policy would never see. ` +
      'Return an array, or guard the method with authorize().',
  );
}
