import type { Layer } from '../aspect/layer.js';
import { activateLayers, arrange } from '../aspect/layers.js';
import { yieldTo } from '../aspect/overrides.js';
import { ADVICE_KINDS } from '../aspect/read-advice.js';
import { answers, requireSafeOrder } from '../aspect/safe-order.js';
import type { Assumption } from '../chain/source-compiler.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable } from '../method/members.js';
import { sharedWeakMap } from '../method/tables.js';
import {
  type AdvisedMethod,
  advisedMethodOf,
  innerFunctionOf,
  isInherited,
  segmentsOn,
} from './advised-method.js';

/** Keeps a chain far from the limits of the call stack. */
const MAX_ADVICE = 256;

const NO_LAYERS: readonly Layer[] = [];
const NO_ASSUMPTIONS: readonly Assumption[] = [];

/** All that one call runs through. */
export interface Chain {
  readonly point: JoinPoint;
  /** In the order in which they run. */
  readonly layers: readonly Layer[];
  readonly body: Callable;
  readonly assumptions: readonly Assumption[];
}

/**
 * Works out a method's chain. If its inner function is a wrapper too, the aspects of both join, so
 * a call runs one chain however the aspects got there. This may run pointcuts and `perMethod`.
 */
export function resolveChain(method: AdvisedMethod): Chain {
  const { point, inner, decoratedClass } = method;
  const body = innerFunctionOf(method);
  if (advisedMethodOf(body) || decoratedClass?.isSplit) return resolveStack(method);
  const layers = arrange(activateLayers(method.layers, point));
  const assumptions =
    typeof inner === 'function' ? NO_ASSUMPTIONS : [{ parent: inner.parent, value: body }];
  return { point, layers, body, assumptions };
}

function resolveStack(method: AdvisedMethod): Chain {
  const { point, decoratedClass } = method;
  const stack = stackOf(method);
  const innermost = stack.at(-1) as AdvisedMethod;
  const own = withoutParentsOverridden(stack);
  // Another library's decorator splits a chain. An aspect still runs once, and still overrides.
  const outside = activeLayersOf(decoratedClass?.segmentsOutside(method) ?? []);
  const inside = activeLayersOf(innermost.decoratedClass?.segmentsInside(innermost) ?? []);
  const layers = arrange(own, outside, inside);

  let assumptions = NO_ASSUMPTIONS;
  for (const each of stack) {
    if (typeof each.inner === 'function') continue;
    assumptions = [...assumptions, { parent: each.inner.parent, value: innerFunctionOf(each) }];
  }
  return { point, layers, body: innerFunctionOf(innermost), assumptions };
}

/** Fails if a chain must not run. */
export function checkChain(chain: Chain): void {
  const { point, layers } = chain;
  if (layers.some(answers)) requireSafeOrder(point, [...layers, ...hiddenBeneath(chain)]);
  // An aspect has at most its own five pieces, and five from `perMethod`.
  if (layers.length * ADVICE_KINDS.length * 2 <= MAX_ADVICE) return;
  const count = countAdvice(chain);
  if (count <= MAX_ADVICE) return;
  throw new HeddleError(
    'HEDDLE_TOO_MUCH_ADVICE',
    `${point.label} would have ${count} pieces of advice, and the limit is ${MAX_ADVICE}. ` +
      'Is it woven again and again with new aspects? Make each aspect once, and reuse it.',
  );
}

function countAdvice({ point, layers }: Chain): number {
  return layers
    .flatMap(({ aspect }) => aspect.adviceFor(point))
    .flatMap((advice) => ADVICE_KINDS.filter((kind) => advice[kind])).length;
}

/** A method, and those beneath it that join its chain. Outermost first. */
export function stackOf(method: AdvisedMethod): AdvisedMethod[] {
  const inner = advisedMethodOf(innerFunctionOf(method));
  if (!inner) return [method];
  const host = method.point.place?.host;
  inner.decoratedClass?.locate(host);
  // An arrow field that was copied from another instance must keep that instance as its target.
  const joins = inner.point.key === method.point.key && (inner.self ?? host) === host;
  return joins ? [method, ...stackOf(inner)] : [method];
}

/** The guards behind the functions of a proxy, which have no entry in the table of runners. */
export const guardsBehind = sharedWeakMap<object, readonly Layer[]>('guards');

/** The guards that a call to a method passes, whether or not they join its chain. */
export function guardsOf(method: AdvisedMethod): readonly Layer[] {
  const chain = resolveChain(method);
  const all = chain.layers.concat(hiddenBeneath(chain));
  return all.some(isGuard) ? all.filter(isGuard) : NO_LAYERS;
}

const isGuard = ({ aspect }: Layer) => aspect.guard;

/** The aspects inside the chain's body: behind another wrapper, or a foreign decorator. */
function hiddenBeneath({ point, body }: Chain): readonly Layer[] {
  const segments = point.place ? segmentsOn(point.place.owner, point) : [];
  const inner = advisedMethodOf(body);
  const behind = inner ? guardsOf(inner) : (guardsBehind.get(body) ?? NO_LAYERS);
  if (segments.length === 0) return behind;
  const own = segments.findIndex((segment) => segment.inner === body);
  return activeLayersOf(segments.slice(own + 1)).concat(behind);
}

/** The active layers of a stack. An aspect on a subclass may replace that of its parent. */
function withoutParentsOverridden(stack: readonly AdvisedMethod[]): readonly Layer[] {
  let kept: readonly Layer[] = [];
  let ofSubclasses: readonly Layer[] = [];
  for (const method of stack) {
    const left = activeLayersOf([method]).flatMap((layer) =>
      layer.level === 'class' ? (yieldTo(layer, ofSubclasses) ?? []) : layer,
    );
    kept = kept.concat(left);
    if (isInherited(method)) ofSubclasses = kept.filter(({ level }) => level === 'class');
  }
  return kept;
}

function activeLayersOf(methods: readonly AdvisedMethod[]): readonly Layer[] {
  let all: readonly Layer[] = [];
  for (const { layers, point } of methods) all = all.concat(activateLayers(layers, point));
  return all;
}
