import type { Layer } from '../aspect/layer.js';
import type { Around } from '../aspect/tailored.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable } from '../method/members.js';
import { whenDone } from '../result/promises.js';

/**
 * A weaver's aspects run outside a method's guard, and nobody who reads the method sees them. So
 * around advice that has not said whether it `answers` fails a call that it answers by itself.
 */
export function mustProceed(
  around: Callable,
  layer: Layer,
  layers: readonly Layer[],
  point: JoinPoint,
): Callable {
  const { aspect } = layer;
  if (aspect.guard || aspect.answers !== undefined) return around;
  const guard = layers.slice(layers.indexOf(layer)).find((inner) => inner.aspect.guard)?.aspect;
  if (!guard) return around;

  const checked: Around = (call, proceed) => {
    let hasProceeded = false;
    const result = around(call, (args?: unknown[]) => {
      hasProceeded = true;
      return proceed(args);
    });
    if (hasProceeded) return result;
    return whenDone(result, (value) => {
      if (hasProceeded) return value;
      throw new HeddleError(
        'HEDDLE_UNSAFE_ORDER',
        `Aspect "${aspect.name}" answered a call of ${point.label} by itself, so the guard ` +
          `"${guard.name}" did not run. Give "${aspect.name}" \`answers: true\` and a higher ` +
          `\`order\` than "${guard.name}" has. If it always proceeds, only later, give it ` +
          '`answers: false`.',
      );
    });
  };
  return checked as Callable;
}
