import type { Call } from '../aspect/aspect-spec.js';
import type { Layer } from '../aspect/layers.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable, Key } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';

/** Keeps a chain far from the limits of the call stack. */
const MAX_ADVICE = 256;

/** A compiled chain. */
export type Run = (target: unknown, args: readonly unknown[]) => unknown;

/** A compiled step, with all that is inside it. */
export type Next = (call: Call) => unknown;

/** One function of a chain. Each calls the next, and the last calls the body. */
export type Step =
  | { readonly kind: 'around'; readonly advice: Callable; readonly where: string }
  | { readonly kind: 'before'; readonly advice: Callable; readonly where: string }
  | { readonly kind: 'finally'; readonly advice: Callable }
  | { readonly kind: 'outcome'; readonly returned: Callable; readonly threw: Callable }
  | { readonly kind: 'adopt' };

/** A chain that takes in an inherited function is right only while that function stays. */
export interface Assumption {
  readonly holder: Readonly<Record<Key, unknown>>;
  readonly value: unknown;
}

/** What both compilers work from. */
export interface Chain {
  readonly method: MethodInfo;
  readonly steps: readonly Step[];
  readonly body: Callable;
  /** Every step gives a promise, and none throws. */
  readonly isAsync: boolean;
  readonly assumptions: readonly Assumption[];
}

export function planChain(
  point: JoinPoint,
  layers: readonly Layer[],
  body: Callable,
  assumptions: readonly Assumption[],
): Chain {
  const { method } = point;
  const steps = layers.flatMap((layer) => stepsOf(layer, point));
  const count = steps.reduce((sum, step) => sum + adviceIn(step), 0);
  if (count > MAX_ADVICE) {
    throw new HeddleError(
      'HEDDLE_TOO_MUCH_ADVICE',
      `${point.label} would have ${count} pieces of advice, and the limit is ${MAX_ADVICE}. ` +
        'Is it woven again and again with new aspects? Make each aspect once, and reuse it.',
    );
  }
  const givesPromise = method.isAsync || layers.some(({ aspect }) => aspect.needsAsync);
  return { method, steps, body, isAsync: givesPromise && steps.length > 0, assumptions };
}

function ignore(): void {}

function stepsOf({ aspect, advice }: Layer, point: JoinPoint): Step[] {
  const where = `Aspect "${aspect.name}" on ${point.label}`;
  const steps: Step[] = [];
  for (const { around, before, afterReturning, afterThrowing, after } of advice) {
    if (around) steps.push({ kind: 'around', advice: around, where });
    if (before) steps.push({ kind: 'before', advice: before, where });
    if (after) steps.push({ kind: 'finally', advice: after });
    if (afterReturning || afterThrowing) {
      const [returned, threw] = [afterReturning ?? ignore, afterThrowing ?? ignore];
      steps.push({ kind: 'outcome', returned, threw });
    }
  }
  if (aspect.awaitThenables) steps.push({ kind: 'adopt' });
  return steps;
}

function adviceIn(step: Step): number {
  if (step.kind !== 'outcome') return step.kind === 'adopt' ? 0 : 1;
  return step.returned === ignore || step.threw === ignore ? 1 : 2;
}
