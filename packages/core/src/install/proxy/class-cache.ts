import type { Definition } from '../../aspect/definition.js';
import type { Layer } from '../../aspect/layer.js';
import { activateLayers, layersOf, matchLayers } from '../../aspect/layers.js';
import { missingNames } from '../../aspect/required-names.js';
import type { Runner } from '../../chain/advised-method.js';
import { checkChain, resolveChain } from '../../chain/resolve-chain.js';
import { createRunner } from '../../chain/runner.js';
import type { JoinPoint } from '../../method/join-point.js';
import {
  type Callable,
  type Key,
  type Member,
  type MemberKind,
  membersOf,
} from '../../method/members.js';
import { joinPointOf } from '../join-points.js';
import { WeakTrie } from '../weak-trie.js';

const caches = new WeakTrie<ClassCache>();
const namedCaches = new WeakTrie<Map<string, ClassCache>>();
/** Bounds the memory if a program gives each instance a name of its own. */
const MAX_NAMES = 256;
const NO_PROTOTYPE: object = Object.freeze(Object.create(null));
const END_OF_LIST = {};

/** The aspects of each call of `weave`, if a proxy was woven again. The last call's are first. */
export type Lists = readonly (readonly Definition[])[];

/** The work of weaving one class with one list of aspects. The proxies of all instances share it. */
export class ClassCache {
  /** A pointcut spells out a name that the class lacks, so each instance must have it. */
  readonly lacksNames: boolean;
  /** The keys of the class's advised getters and setters, if it has any. */
  readonly accessorKeys: ReadonlySet<Key> | undefined;
  readonly hasAdvice: boolean;
  /** Those of all the lists. */
  readonly aspects: readonly Definition[];
  readonly #layers: readonly Layer[];
  readonly #runners: { [Kind in MemberKind]?: Map<Key, Runner> } = {};

  private constructor(
    readonly prototype: object,
    readonly lists: Lists,
    readonly name: string | undefined,
  ) {
    this.aspects = lists.flat();
    this.#layers = lists.flatMap((list) => layersOf(list, 'object'));
    this.lacksNames = this.aspects.some(
      (each) => missingNames(each, prototype, [prototype], name).length > 0,
    );
    const advised = membersOf(prototype).filter(
      (member) => this.runnerFor(member).method.layers.length > 0,
    );
    this.hasAdvice = advised.length > 0;
    const accessors = advised.filter(({ kind }) => kind !== 'method').map(({ key }) => key);
    this.accessorKeys = accessors.length > 0 ? new Set(accessors) : undefined;
  }

  static for(target: object, lists: Lists, name?: string): ClassCache {
    const key =
      lists.length === 1
        ? (lists[0] as Definition[])
        : lists.flatMap((list) => [...list, END_OF_LIST]);
    const prototype = Object.getPrototypeOf(target) ?? NO_PROTOTYPE;
    if (name === undefined) {
      const node = caches.at(prototype, key);
      node.value ??= new ClassCache(prototype, lists, name);
      return node.value;
    }
    const node = namedCaches.at(prototype, key);
    node.value ??= new Map();
    let cache = node.value.get(name);
    if (!cache) {
      cache = new ClassCache(prototype, lists, name);
      if (node.value.size >= MAX_NAMES) node.value.clear();
      node.value.set(name, cache);
    }
    return cache;
  }

  /** The runner of an inherited method. Returns `undefined` if the method has been replaced. */
  knownRunner(key: Key, value: Callable): Runner | undefined {
    const runner = this.#runners.method?.get(key);
    return runner?.method.inner === value ? runner : undefined;
  }

  /** The runner of an inherited member. */
  runnerFor(member: Member): Runner {
    const known = this.#runners[member.kind] ?? new Map<Key, Runner>();
    this.#runners[member.kind] = known;
    let runner = known.get(member.key);
    if (runner?.method.inner !== member.value) {
      runner = this.createRunner(
        joinPointOf(this.prototype, member, { name: this.name }),
        member.value,
      );
      known.set(member.key, runner);
    }
    return runner;
  }

  /** Makes a runner, and fails now if its chain could not run. */
  createRunner(point: JoinPoint, inner: Callable): Runner {
    const layers = activateLayers(matchLayers(this.#layers, point), point);
    const method = { point, layers, inner };
    if (layers.length > 0) checkChain(resolveChain(method));
    return createRunner(method);
  }
}
