import {
  type Aspect,
  type AspectList,
  type AspectOptions,
  type AspectSpec,
  defineAspect,
  HeddleError,
} from '@heddle/core';
import { refusePromise } from '../errors/shapes.js';

/** Checks the aspects of a list, and gives each the `pointcut` and `order` that are set. */
export function vary(list: AspectList, { pointcut, order }: AspectOptions = {}): Aspect[] {
  refusePromise(list, () => invalid('a promise. A factory cannot be async'));
  const specs = ([list] as unknown[]).flat(Number.POSITIVE_INFINITY) as AspectSpec[];
  return specs.map((spec) => {
    // Defined first, since spreading an instance of a class would lose its advice and its `this`.
    const aspect = defineAspect(spec);
    if (pointcut === undefined && order === undefined) {
      // An aspect object runs once however often it is listed, so its identity counts.
      return typeof spec === 'function' ? (spec as Aspect) : aspect;
    }
    return defineAspect({
      ...aspect,
      ...(pointcut !== undefined && { pointcut }),
      ...(order !== undefined && { order }),
    });
  });
}

function invalid(got: string): HeddleError {
  return new HeddleError('HEDDLE_INVALID_ASPECT', `Expected an aspect, but got ${got}.`);
}
