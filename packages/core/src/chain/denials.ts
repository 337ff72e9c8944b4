import type { BoundAdvice } from '../aspect/read-advice.js';
import type { Around } from '../aspect/tailored.js';
import { tailorOf } from '../aspect/tailored.js';
import { isPlainPromise, rethrow, whenSettled } from '../context/promises.js';
import type { Callable } from '../method/members.js';
import { deny, denyingLater } from '../verdict/denial.js';

/** Makes all that a guard's own advice throws count as a denial. The body's errors stay what they are. */
export function withDenials(advice: BoundAdvice): BoundAdvice {
  const { around, before, afterReturning } = advice;
  // With `before` to decide, `around` only dresses the result. Tailored advice marks its own throws.
  const decidesAround = around && !before && !tailorOf(around);
  return {
    ...advice,
    around: decidesAround ? denyingAround(around as Around) : around,
    before: before && denying(before),
    afterReturning: afterReturning && denying(afterReturning),
  };
}

function denying(decide: Callable): Callable {
  return (call, result) => {
    try {
      const decision = decide(call, result);
      return decision === undefined ? undefined : denyingLater(decision);
    } catch (error) {
      return deny(error);
    }
  };
}

function denyingAround(around: Around): Callable {
  const advice: Around = (call, proceed) => {
    let hasProceeded = false;
    const failed = (error: unknown) => (hasProceeded ? rethrow(error) : deny(error));
    try {
      const result = around(call, (args) => {
        hasProceeded = true;
        return proceed(args);
      });
      return hasProceeded || !isPlainPromise(result)
        ? result
        : whenSettled(result, undefined, failed);
    } catch (error) {
      return failed(error);
    }
  };
  return advice as Callable;
}
