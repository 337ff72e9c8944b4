// Searches what a module exports for functions and classes that never came to the weaver.

import { isPlainObject } from '@heddle/core/authoring';
import { ANONYMOUS, type Skip } from './skips.js';
import {
  type Class,
  entriesOf,
  type Fn,
  hasMethods,
  makesInstances,
  propertiesOf,
} from './values.js';

export type Exported = readonly [name: string, value: unknown];

export interface Missed {
  readonly name: string;
  readonly value: Fn | Class;
  readonly reason: 'callable' | 'instance' | 'unseen';
}

interface Search {
  readonly skips: readonly Skip[];
  readonly hasMet: (value: object) => boolean;
  /** Only right as the module ends. Later, a list may hold the callbacks of other modules. */
  readonly opensCollections: boolean;
}

export function findMissed(exports: readonly Exported[], search: Search): Missed[] {
  const namesFor = (reason: Skip[1]) =>
    new Set(search.skips.flatMap(([name, why]) => (why === reason ? [name] : [])));
  const [foreign, nested] = [namesFor('foreign'), namesFor('nested')];
  const missed: Missed[] = [];
  const seen = new Set<unknown>();
  // A stack, as exported data may be nested too deeply for recursion.
  const pending = exports.toReversed();
  while (pending.length > 0) {
    const [name, value] = pending.pop() as Exported;
    if (!isObject(value) || foreign.has(name) || seen.has(value)) continue;
    seen.add(value);
    if (typeof value === 'function' && !search.hasMet(value)) {
      const reason = !makesInstances(value) && hasMethods(value) ? 'callable' : 'unseen';
      missed.push({ name, value: value as Fn, reason });
      continue;
    }
    const type = classOf(value);
    if (type && nested.has(type.name || ANONYMOUS) && !search.hasMet(type)) {
      missed.push({ name, value: type, reason: 'instance' });
    }
    const prefix = name === 'default' ? '' : `${name}.`;
    for (const [key, inner] of contentsOf(value, search.opensCollections).reverse()) {
      if (isObject(inner)) pending.push([prefix + key, inner]);
    }
  }
  return missed;
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function classOf(instance: object): Class | undefined {
  const prototype = Object.getPrototypeOf(instance) ?? {};
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return makesInstances(type) ? type : undefined;
}

/** An instance is not opened, as its fields hold its dependencies. The weaver checks a class. */
function contentsOf(value: object, opensCollections: boolean): [string, unknown][] {
  if (isPlainObject(value)) return entriesOf(value);
  if (typeof value === 'function') return makesInstances(value) ? [] : propertiesOf(value);
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set;
  if (!isCollection || !opensCollections) return [];
  return [...value.entries()].map(([key, inner], index) => [
    typeof key === 'string' ? key : String(index),
    inner,
  ]);
}
