import type { Layer } from '../aspect/layer.js';
import type { MustProceed } from '../aspect/tailored.js';
import { whenDone } from '../context/promises.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';

/**
 * A weaver's aspects run outside a method's guard, and nobody who reads the method sees them. So
 * around advice that has not said whether it `answers` fails a call that it answers by itself.
 * Returns `undefined` for a layer that needs no such check.
 */
export function mustProceedFor(
  layer: Layer,
  layers: readonly Layer[],
  point: JoinPoint,
): MustProceed | undefined {
  const { aspect, level } = layer;
  if (level !== 'weaver' || aspect.guard || aspect.answers !== undefined) return undefined;
  const guard = layers.slice(layers.indexOf(layer)).find(isGuard);
  return guard && refusingWith(aspect.name, guard.aspect.name, point);
}

const isGuard = ({ aspect }: Layer) => aspect.guard;

function refusingWith(aspect: string, guard: string, point: JoinPoint): MustProceed {
  return (advice) => (call, proceed) => {
    let hasProceeded = false;
    const watched = (args?: readonly unknown[]) => {
      hasProceeded = true;
      return proceed(args);
    };
    const requireProceeded = (value: unknown) => {
      if (hasProceeded) return value;
      throw new HeddleError(
        'HEDDLE_UNSAFE_ORDER',
        `Aspect "${aspect}" answered a call of ${point.label} by itself, so the guard ` +
          `"${guard}" did not run. Give "${aspect}" \`answers: true\` and a higher ` +
          `\`order\` than "${guard}" has. If it always proceeds, only later, give it ` +
          '`answers: false`.',
      );
    };
    const check = (answer: unknown) => (hasProceeded ? answer : whenDone(answer, requireProceeded));
    return advice(call, watched, check);
  };
}
