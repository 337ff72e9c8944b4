import type { Layer } from '../aspect/layer.js';
import { joinLayers } from '../aspect/layers.js';
import type { Assumption } from '../chain/source-compiler.js';
import { carrierOf } from '../method/carrier.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable } from '../method/members.js';
import { sharedWeakMap } from '../method/tables.js';

/** Stands for an inherited function. It is read from the parent each time, as it may change. */
export interface Inherited {
  readonly parent: Assumption['parent'];
}

/** What a method needs of its `DecoratedClass`. */
export interface Segments {
  readonly isSplit: boolean;
  locate(receiver: unknown): void;
  segmentsOf(point: JoinPoint): readonly { readonly method: AdvisedMethod }[];
  segmentsOutside(method: AdvisedMethod): AdvisedMethod[];
  segmentsInside(method: AdvisedMethod): AdvisedMethod[];
  resetSegments(point: JoinPoint): void;
}

/** Aspects on one function. It never changes: weaving again, or unweaving, makes a new one. */
export interface AdvisedMethod {
  readonly point: JoinPoint;
  /** Outermost first, as written. */
  readonly layers: readonly Layer[];
  /** What the advice goes around. It may be another wrapper. */
  readonly inner: Callable | Inherited;
  /** The instance of an arrow-function field. It is the target, whatever `this` is. */
  readonly self?: object | undefined;
  /** The class whose decorators advise this member, if any do. */
  readonly decoratedClass?: Segments | undefined;
}

const holders = sharedWeakMap<Callable, { readonly method: AdvisedMethod }>('runners');

/** The method behind a wrapper. Returns `undefined` for any other function. */
export function advisedMethodOf(fn: Callable): AdvisedMethod | undefined {
  return holders.get(fn)?.method;
}

const decorated = sharedWeakMap<object, Segments>('decorated-classes');

/** The segments that decorators have made of one member, outermost first. */
export function segmentsOn(owner: object, point: JoinPoint): AdvisedMethod[] {
  const segments = decorated.get(carrierOf(owner))?.segmentsOf(point) ?? [];
  return segments.map(({ method }) => method);
}

export function isInherited({ inner }: AdvisedMethod): boolean {
  return typeof inner !== 'function';
}

export function innerFunctionOf({ inner, point }: AdvisedMethod): Callable {
  return typeof inner === 'function' ? inner : (inner.parent[point.key] as Callable);
}

/** One method that has the layers of both. Those of `outer` are on the outside. */
export function extend(method: AdvisedMethod, outer: Omit<AdvisedMethod, 'inner'>): AdvisedMethod {
  return {
    point: outer.point,
    layers: joinLayers(outer.layers, method.layers),
    inner: method.inner,
    self: method.self,
    decoratedClass: outer.decoratedClass ?? method.decoratedClass,
  };
}
