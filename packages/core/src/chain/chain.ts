import type { Layer } from '../aspect/layers.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable, Key } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';

/** Keeps a chain far from the limits of the call stack. */
const MAX_ADVICE = 256;

/** A compiled chain. */
export type Run = (target: unknown, args: readonly unknown[]) => unknown;

/** One piece of a chain. */
export interface Step {
  /** `outcome` is afterReturning and afterThrowing as a pair; `adopt` starts a lazy thenable. */
  readonly kind: 'around' | 'before' | 'finally' | 'outcome' | 'adopt';
  readonly advice: Callable;
  /** The afterThrowing of an `outcome`. */
  readonly threw: Callable;
  /** Names the aspect and the method in errors. */
  readonly where: string;
}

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
  const count = steps
    .flatMap(({ advice, threw }) => [advice, threw])
    .filter((it) => it !== ignore).length;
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
  const add = (kind: Step['kind'], advice: Callable = ignore, threw: Callable = ignore) =>
    steps.push({ kind, advice, threw, where });
  for (const { around, before, afterReturning, afterThrowing, after } of advice) {
    if (around) add('around', around);
    if (before) add('before', before);
    if (after) add('finally', after);
    if (afterReturning || afterThrowing) add('outcome', afterReturning, afterThrowing);
  }
  if (aspect.awaitThenables) add('adopt');
  return steps;
}
