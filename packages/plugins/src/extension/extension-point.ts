import { type AspectList, checkOptions } from '@heddle/core';
import { isName, isRecord, nameRule } from '../errors/shapes.js';
import { invalidArgument } from '../errors/wording.js';
import { vary } from '../plugin/vary.js';
import type { Registry } from '../registry/registry.js';

export interface ExtensionPointOptions<Service extends object = object> {
  /** Ties implementations to the point, even across copies of the package that defines it. */
  readonly name: string;
  /** The implementation that `get()` gives without a name. Default: none. */
  readonly default?: string | undefined;
  /** Methods that an implementation must have, checked when it is made. Default: none. */
  readonly methods?: readonly (keyof Service & string)[] | undefined;
  /** Woven around every implementation. Default: none. */
  readonly aspects?: AspectList | undefined;
}

/** An interface for which plugins offer named implementations. */
export interface ExtensionPoint<Service extends object> extends ExtensionPointOptions<Service> {
  /** Describes an implementation, for a plugin's `extensions`. `create` is not called yet. */
  implement(name: string, create: (registry: Registry) => Service): Extension<Service>;
}

/** One named implementation of an extension point. */
export interface Extension<Service extends object = object> {
  /** The name of the point. */
  readonly point: string;
  readonly name: string;
  /** Runs when the implementation is first asked for. It may ask `registry` for others. */
  readonly create: (registry: Registry) => Service;
}

/** Defines an extension point for the interface `Service`. */
export function defineExtensionPoint<Service extends object>(
  options: ExtensionPointOptions<Service>,
): ExtensionPoint<Service> {
  checkOptions('defineExtensionPoint()', options, {
    name: { ...nameRule, required: true },
    default: nameRule,
    methods: {
      expected: 'an array of names',
      accepts: (it) => Array.isArray(it) && it.every(isName),
    },
    aspects: true,
  });
  const point = options.name;
  return Object.freeze<ExtensionPoint<Service>>({
    ...options,
    aspects: options.aspects === undefined ? [] : vary(options.aspects),
    implement(name, create) {
      if (!isName(name)) throw invalidArgument('implement()', 'a name', name);
      if (typeof create !== 'function') {
        throw invalidArgument('implement()', 'a function that makes the implementation', create);
      }
      return { point, name, create };
    },
  });
}

export function isExtension(value: unknown): value is Extension {
  return (
    isRecord(value) &&
    isName(value.point) &&
    isName(value.name) &&
    typeof value.create === 'function'
  );
}
