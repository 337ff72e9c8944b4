import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { carrierOf, carrierOfContext } from './carrier.js';
import { isObject, type Key } from './members.js';
import { defineMetadata } from './metadata.js';

const BRAND = Symbol.for('heddle.annotation');

/** A marker for classes and their members, written `@Audited(value)`. */
export interface Annotation<Value = void> {
  readonly name: string;
  (value: Value): AnnotationDecorator;
}

interface AnnotationDecorator {
  (value: unknown, context: DecoratorContext): void;
  (target: object, key?: Key, descriptor?: PropertyDescriptor): void;
}

/**
 * Makes an annotation. It does nothing by itself: `annotatedWith` selects by it, and
 * `method.getAnnotation` reads its value. Annotations are told apart by identity, not by name.
 */
export function createAnnotation<Value = void>(name: string): Annotation<Value> {
  if (typeof name !== 'string' || name === '') {
    throw new HeddleError(
      'HEDDLE_INVALID_ARGUMENT',
      `createAnnotation(): expected a name, but got ${describeValue(name)}.`,
    );
  }

  const annotation = (...args: unknown[]) => {
    if (args.length > 1) {
      throw new HeddleError(
        'HEDDLE_INVALID_PLACEMENT',
        `The annotation ${name} takes one value, and needs its parentheses: write @${name}().`,
      );
    }
    return (target: unknown, place?: DecoratorContext | Key) => {
      if (typeof place !== 'object') {
        defineMetadata(annotation, args[0], carrierOf(target as object), place);
      } else {
        const key = place.kind === 'class' ? undefined : place.name;
        defineMetadata(annotation, args[0], carrierOfContext(place), key);
      }
    };
  };
  return Object.defineProperties(annotation, { name: { value: name }, [BRAND]: { value: true } });
}

export function isAnnotation(value: unknown): value is Annotation<unknown> {
  return isObject(value) && BRAND in value;
}
