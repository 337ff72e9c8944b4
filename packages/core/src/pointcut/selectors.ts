import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { type Annotation, isAnnotation } from '../method/annotation.js';
import { type Class, lineageOf } from '../method/members.js';
import { globMatcher } from './glob.js';
import { built, createMatcher } from './matcher.js';
import type { Pointcut } from './pointcut.js';

/** Matches the methods of a class and of its subclasses, by identity, so minifying is safe. */
export function within(type: Class): Pointcut {
  if (typeof type !== 'function') throw refusal('within', 'a class', type);
  return built(
    createMatcher({
      test: ({ place }) => place !== undefined && lineageOf(place.host).includes(type),
      literals: (lineage) => (lineage.includes(type) ? [] : undefined),
    }),
  );
}

/** Matches the members that carry an annotation, and the methods of a class that carries it. */
export function annotatedWith<Value>(annotation: Annotation<Value>): Pointcut {
  if (!isAnnotation(annotation)) {
    throw refusal('annotatedWith', 'what createAnnotation() returns', annotation);
  }
  return withMetadata(annotation);
}

/** Matches the members that have a reflect-metadata entry, and the methods of a class that has. */
export function withMetadata(key: unknown): Pointcut {
  if (key === undefined) throw refusal('withMetadata', 'a metadata key', key);
  return built(
    createMatcher({
      test: (point) => point.findMetadata(key) !== undefined,
      asksFor: (point) => point.findMetadata(key)?.isOnClass === false,
      isWide: true,
      readsMetadata: true,
    }),
  );
}

/** Matches the methods that are declared `async`, or are known to return a promise. */
export const asyncMethods: Pointcut = built(
  createMatcher({ test: ({ method }) => method.isAsync }),
);

/** Matches getters by name. Default: all. */
export function getters(glob = '*'): Pointcut {
  return built(globMatcher(glob, 'getter'));
}

/** Matches setters by name. Default: all. */
export function setters(glob = '*'): Pointcut {
  return built(globMatcher(glob, 'setter'));
}

function refusal(selector: string, expected: string, value: unknown): HeddleError {
  return new HeddleError(
    'HEDDLE_INVALID_POINTCUT',
    `${selector}(): expected ${expected}, but got ${describeValue(value)}.`,
  );
}
