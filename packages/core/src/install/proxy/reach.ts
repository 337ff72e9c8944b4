import type { Definition } from '../../aspect/definition.js';
import { HeddleError } from '../../errors/heddle-error.js';
import { didYouMean } from '../../errors/spelling.js';
import { type Callable, isObject, type Key, memberKeys } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
import { ClassCache } from './class-cache.js';
import { isFollowable } from './followable.js';
import { type Nested, ProxyState, stateOf } from './proxy-state.js';
import { createWovenProxy } from './traps.js';

const MAX_KEYS_TO_RECHECK = 32;

/** The properties to follow from one object, and from each of them in turn. */
export type Paths = Map<Key, Paths>;

/** Turns `['a.b', 'a.c']` into a tree, and fails if the target lacks one of the paths. */
export function readPaths(target: object, list: readonly string[]): Paths {
  const root: Paths = new Map();
  for (const path of list) {
    let [object, paths] = [target, root];
    for (const key of path.split('.')) {
      const value: unknown = Reflect.get(object, key);
      if (!isObject(value)) {
        throw new HeddleError(
          'HEDDLE_INVALID_OPTION',
          `weave(): "deep" names the path ${JSON.stringify(path)}, but ${JSON.stringify(key)} holds ` +
            `no object.${didYouMean(
              key,
              Object.keys(object).filter((each) => each !== key),
            )}`,
        );
      }
      [object, paths] = [value, getOrCreate(paths, key, () => new Map())];
    }
  }
  return root;
}

/** What all the proxies of one deep `weave` share. */
export class Family {
  /** What each object is shown as: its proxy, or itself if it is data. */
  readonly shown = new WeakMap<object, object>();
  #states: WeakRef<ProxyState>[] = [];
  #pruneAt = 64;

  constructor(public aspects: readonly Definition[]) {}

  add(state: ProxyState): void {
    if (this.#states.push(new WeakRef(state)) < this.#pruneAt) return;
    this.#states = this.#states.filter((each) => each.deref());
    this.#pruneAt = this.#states.length * 2 + 64;
  }

  remove(isUnwanted: (aspect: Definition) => boolean): void {
    this.aspects = this.aspects.filter((aspect) => !isUnwanted(aspect));
    for (const state of this.#states) state.deref()?.remove(isUnwanted);
  }
}

/** Gives one proxy the proxies for what its properties hold. Each is made when it is first read. */
export class Reach implements Nested {
  readonly #shown: WeakMap<object, object>;

  /**
   * @param paths Absent under `deep: true`.
   * @param name The path from the root, if the root was given a name.
   */
  constructor(
    readonly family: Family,
    readonly paths: Paths | undefined,
    readonly name: string | undefined,
    readonly isRoot: boolean,
  ) {
    this.#shown = paths ? new WeakMap() : family.shown;
  }

  show(key: Key, value: object, wrapper?: Callable): object {
    const plain = wrapper ?? value;
    if (this.paths ? !this.paths.has(key) : key === 'prototype' || key === '__proto__')
      return plain;
    let shown = this.#shown.get(value);
    if (!shown) {
      shown = this.paths || isFollowable(value) ? this.#weave(key, value, wrapper) : value;
      // A small object may still get methods, and is cheap to look at again.
      const isSettled = shown !== value || memberKeys(value).length > MAX_KEYS_TO_RECHECK;
      if (isSettled) this.#shown.set(value, shown);
    }
    return shown === value ? plain : shown;
  }

  hide(value: unknown): unknown {
    const state = stateOf(value);
    const nested = state?.options.nested as Reach | undefined;
    return nested?.family === this.family ? state?.target : value;
  }

  remove(isUnwanted: (aspect: Definition) => boolean): void {
    if (this.isRoot) this.family.remove(isUnwanted);
  }

  #weave(key: Key, value: object, wrapper: Callable | undefined): object {
    const { family } = this;
    const name = this.name && `${this.name}.${String(key)}`;
    const state = new ProxyState(value, ClassCache.for(value, [family.aspects], name), {
      nested: new Reach(family, this.paths?.get(key), name, false),
      callee: typeof value === 'function' ? (wrapper ?? (value as Callable)) : undefined,
    });
    family.add(state);
    return createWovenProxy(state);
  }
}
