import type { Advice, AnySignature, MethodInfo, Placement } from '@heddle/core';
import { propertyAt } from '@heddle/core/authoring';

/**
 * The mask is kept on the advice, and not on the aspect. An aspect is copied when it is given
 * another pointcut, and may come from another build of its package.
 */
const MASK = Symbol.for('heddle.masking.mask');

/**
 * Makes the `perMethod` of an aspect that `overrides`, and must go on hiding what the aspects that
 * it replaces would have hidden.
 *
 * @param own What this aspect masks, in a form that the others of its name understand.
 * @param adviceFor Is given the same of each replaced aspect that has any.
 */
export function inheritingMasks<Mask, F extends AnySignature>(
  own: Mask | undefined,
  adviceFor: (method: MethodInfo, inherited: readonly Mask[]) => Advice<F>,
): (method: MethodInfo, placement: Placement) => Advice<F> {
  return (method, { replaced }) => {
    const inherited = replaced
      .map((aspect) =>
        aspect.perMethod?.(method, { replaced: [], isAlone: false, hasPointcut: false }),
      )
      .flatMap((advice) => (propertyAt(advice, MASK) as Mask | undefined) ?? []);
    return Object.assign(adviceFor(method, inherited), { [MASK]: own });
  };
}
