import type { MethodInfo } from '@heddle/core';
import { warn } from '@heddle/core/authoring';
import { describePlace } from './describe.js';
import { decode } from './format/decode.js';
import { type Key, textOf } from './key.js';

const MAX_SHAPES = 32;

/**
 * Notices an eviction that cannot match, which would otherwise leave old entries in silence: of
 * `'7'` from a cache of `find(7)`, or of `(id, changes)` from a cache of `find(id)`.
 */
export class KeyShapes {
  readonly #loaded = new Set<string>();
  readonly #warnedOf = new WeakSet<MethodInfo>();

  noteLoad(key: Key): void {
    if (this.#loaded.size < MAX_SHAPES) this.#loaded.add(shapeOf(key));
  }

  checkEviction(method: MethodInfo, key: Key): void {
    const loaded = this.#loaded;
    if (loaded.size === 0 || loaded.size === MAX_SHAPES || this.#warnedOf.has(method)) return;
    const shape = shapeOf(key);
    if (loaded.has(shape)) return;
    this.#warnedOf.add(method);
    warn(
      'HEDDLE_EVICTION_MISMATCH',
      `${describePlace('evicts', method)}: it evicts the key ${shape}, but the keys of the cache ` +
        `so far are ${[...loaded].join(' and ')}. Give both aspects a "key" function, and make ` +
        'them return the same string.',
    );
  }
}

function shapeOf(key: Key): string {
  const text = textOf(key);
  if (text !== key) return `(${typeof key})`;
  return `(${(decode(text) as unknown[]).map((value) => typeof value).join(', ')})`;
}
