import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import { matches } from '../pointcut/matcher.js';
import type { Definition } from './definition.js';
import type { BoundAdvice } from './read-advice.js';

/** An aspect, and what it was put on. */
export interface Placement {
  readonly aspect: Definition;
  readonly level: 'method' | 'class' | 'object';
}

/** A placement that applies to one method, with its advice for that method. */
export interface Layer extends Placement {
  readonly advice: readonly BoundAdvice[];
}

export function place(aspects: readonly Definition[], level: Placement['level']): Placement[] {
  return aspects.map((aspect) => ({ aspect, level }));
}

/** Whether a placement applies. An aspect that is put right on a method needs no pointcut. */
export function applies({ aspect, level }: Placement, point: JoinPoint): boolean {
  if (level === 'method') return true;
  if (!matches(aspect.matcher, point)) return false;
  requireAsync(aspect, point);
  return true;
}

/** A pointcut that somebody wrote vouches for the methods it selects; the default one cannot. */
export function requireAsync(aspect: Definition, point: JoinPoint): void {
  if (!aspect.needsAsync || aspect.hasPointcut || point.method.isAsync) return;
  throw new HeddleError(
    'HEDDLE_NEEDS_ASYNC',
    `Aspect "${aspect.name}" needs a method that returns a promise, but ${point.label} is not ` +
      'async. Pass `pointcut: asyncMethods` to leave it out; or, if it does return a promise, ' +
      'declare it async or name it in a pointcut.',
  );
}

/** The placements that apply and have advice. Those that are layers already stay as they are. */
export function layersFor(placements: readonly (Placement | Layer)[], point: JoinPoint): Layer[] {
  return placements.flatMap((placement) => {
    if ('advice' in placement) return placement;
    const advice = applies(placement, point) ? placement.aspect.adviceFor(point) : [];
    return advice.length > 0 ? { ...placement, advice } : [];
  });
}

/** Drops overridden and repeated aspects from layers as they were written, and sorts the rest. */
export function arrange(written: readonly Layer[]): Layer[] {
  const overridden = new Set<string>();
  for (const { aspect, level } of written) {
    if (level === 'method' && aspect.overrides) overridden.add(aspect.name);
  }
  const outermost = new Map<Definition, Layer>();
  for (const layer of written) {
    if (layer.level === 'class' && overridden.has(layer.aspect.name)) continue;
    if (!outermost.has(layer.aspect)) outermost.set(layer.aspect, layer);
  }
  return [...outermost.values()].sort((a, b) => a.aspect.order - b.aspect.order || 0);
}
