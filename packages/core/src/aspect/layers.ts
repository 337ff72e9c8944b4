import type { JoinPoint } from '../method/join-point.js';
import { getOrCreate, shared } from '../method/tables.js';
import { matches } from '../pointcut/matcher.js';
import type { Definition } from './definition.js';
import type { Layer } from './layer.js';
import { adviceOf } from './layer.js';
import { requireAsync } from './needs-async.js';

export function layersOf(
  aspects: readonly Definition[],
  level: Layer['level'],
  list: object = {},
): Layer[] {
  return aspects.map((aspect) => ({ aspect, level, list, isDeferred: false }));
}

const DECORATORS = shared('decorator-lists', () => ({ method: {}, class: {} }));

const decoratorLayers = new WeakMap<Definition, Record<'method' | 'class', readonly Layer[]>>();

/** The one layer that a decorator adds. It is the same array each time, for `joinLayers`. */
export function layerOfDecorator(aspect: Definition, level: 'method' | 'class'): readonly Layer[] {
  return getOrCreate(decoratorLayers, aspect, createDecoratorLayers)[level];
}

function createDecoratorLayers(aspect: Definition) {
  // An annotation above a class's decorator is not there yet, so such a pointcut is tested later.
  const isDeferred = aspect.matcher.readsMetadata;
  const onClass: Layer = { aspect, level: 'class', list: DECORATORS.class, isDeferred };
  return { method: layersOf([aspect], 'method', DECORATORS.method), class: [onClass] };
}

const joined = new WeakMap<readonly Layer[], WeakMap<readonly Layer[], readonly Layer[]>>();

/** Both lists as one, without repeats. Methods with the same stack of decorators share it. */
export function joinLayers(outer: readonly Layer[], inner: readonly Layer[]): readonly Layer[] {
  return joined.get(outer)?.get(inner) ?? joinAnew(outer, inner);
}

function joinAnew(outer: readonly Layer[], inner: readonly Layer[]): readonly Layer[] {
  const isNew = ({ aspect, level }: Layer) =>
    !outer.some((each) => each.aspect === aspect && each.level === level);
  const both = outer.concat(inner.filter(isNew));
  getOrCreate(joined, outer, () => new WeakMap()).set(inner, both);
  return both;
}

/** Tests the pointcuts, and returns the layers that match. */
export function matchLayers(layers: readonly Layer[], point: JoinPoint): readonly Layer[] {
  const matching = keepLayers(layers, isMatching, point);
  if (matching.some(needsAsync)) for (const { aspect } of matching) requireAsync(aspect, point);
  return matching;
}

/** Returns the layers that have advice for a method. It may run deferred pointcuts and `perMethod`. */
export function activateLayers(layers: readonly Layer[], point: JoinPoint): readonly Layer[] {
  return keepLayers(layers, isActive, point);
}

const isMatching = ({ aspect }: Layer, point: JoinPoint) => matches(aspect.matcher, point);
const needsAsync = ({ aspect }: Layer) => aspect.needsAsync;
const isActive = (layer: Layer, point: JoinPoint) =>
  (!layer.isDeferred || layer.aspect.matchOnce(point)) && adviceOf(layer, point).length > 0;

/** Like `filter`, but gives the same array if all pass. Most methods can then share one. */
function keepLayers(
  layers: readonly Layer[],
  test: (layer: Layer, point: JoinPoint) => boolean,
  point: JoinPoint,
): readonly Layer[] {
  let kept: Layer[] | undefined;
  for (let index = 0; index < layers.length; index++) {
    const layer = layers[index] as Layer;
    if (test(layer, point)) kept?.push(layer);
    else kept ??= layers.slice(0, index);
  }
  return kept ?? layers;
}
