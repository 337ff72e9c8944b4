import type { Definition } from '../../aspect/definition.js';
import {
  type Callable,
  isClass,
  isObject,
  type Key,
  type Member,
  memberKeys,
  membersAt,
  ownMembers,
} from '../../method/members.js';
import { joinPointOf } from '../join-points.js';
import { type Link, links } from '../link.js';
import { Binding, type Proxied } from './binding.js';
import { Plan } from './plan.js';
import { linkForReplacement } from './replacement.js';

/** A proxy gives its weaving under this key. */
export const WEAVING = Symbol.for('heddle.v1.weaving');

export function weavingOf(value: unknown): Weaving | undefined {
  const weaving = isObject(value) ? Reflect.get(value, WEAVING) : undefined;
  return weaving?.proxy === value ? weaving : undefined;
}

/** The proxy that `weave` was given, and its aspects, which end the plan's list. */
interface Base {
  readonly proxy: object;
  readonly aspects: readonly Definition[];
}

/** The state behind one `weave` proxy: which wrapper stands for which function of the target. */
export class Weaving implements Proxied {
  proxy: object;
  /** The keys of the advised getters and setters, if there are any. */
  accessorKeys: ReadonlySet<Key> | undefined;
  isUndone = false;
  /** Most proxies that live for one request see one method, and need no map. */
  #first: Binding | undefined = undefined;
  #methods: Map<Key, Binding> | undefined = undefined;
  #accessors: Map<Callable, Binding> | undefined = undefined;

  constructor(
    readonly target: object,
    public plan: Plan,
    readonly selfCalls: boolean,
    readonly introduced: object | undefined,
    readonly base: Base | undefined,
  ) {
    this.proxy = target;
    this.accessorKeys = plan.accessorKeys;
  }

  /** What `weave` was given. */
  get given(): object {
    return this.base?.proxy ?? this.target;
  }

  /** Links the instance's own functions, so that a fault in them shows at weave time. */
  attach(proxy: object): void {
    this.proxy = proxy;
    this.#bindOwnMembers(this.target);
    if (this.introduced) this.#bindOwnMembers(this.introduced);
  }

  /** The object that a property lives on. */
  holderOf(key: Key): object {
    return this.introduced !== undefined && key in this.introduced ? this.introduced : this.target;
  }

  /** The `this` of a member's body. */
  selfOf(holder: object): object {
    return this.selfCalls || holder !== this.target ? this.proxy : this.target;
  }

  selfFor(receiver: unknown): unknown {
    const other = weavingOf(receiver);
    return other ? other.selfOf(other.target) : receiver;
  }

  /** The binding of a function that was read from a property, unless it is no method. */
  bindMethod(key: Key, value: Callable): Binding | undefined {
    const known = this.#method(key);
    if (known?.value === value) return known;
    if (known?.displaced?.value === value) return this.#keep(known.displaced);

    const holder = this.holderOf(key);
    const shared = Object.hasOwn(holder, key) ? undefined : this.plan.knownLink(key, value);
    if (shared) return this.#keep(new Binding(this, key, value, this.selfOf(holder), shared));

    const member = methodAt(holder, key, value);
    if (!member) return undefined;
    const isAssigned = member.owner === holder && !links.has(value);
    const displaced = isAssigned && known?.wrapper ? (known.displaced ?? known) : undefined;
    const link = displaced ? linkForReplacement(this.plan, displaced, value) : this.linkFor(member);
    const binding = new Binding(this, key, value, this.selfOf(holder), link);
    binding.displaced = displaced;
    return this.#keep(binding);
  }

  bind(member: Member): Binding | undefined {
    const { key, kind, value } = member;
    if (kind === 'method') return this.bindMethod(key, value);
    this.#accessors ??= new Map();
    let binding = this.#accessors.get(value);
    if (binding?.key !== key) {
      const self = this.selfOf(this.holderOf(key));
      binding = new Binding(this, key, value, self, this.linkFor(member));
      this.#accessors.set(value, binding);
    }
    return binding;
  }

  /** The function behind a wrapper of this property. The target must never hold a wrapper. */
  unwrap(key: Key, value: unknown): unknown {
    if (typeof value !== 'function') return value;
    const method = this.#method(key);
    const candidates = [method, method?.displaced, ...(this.#accessors?.values() ?? [])];
    return candidates.find((each) => each?.key === key && each.wrapper === value)?.value ?? value;
  }

  linkFor(member: Member): Link {
    if (member.owner !== this.holderOf(member.key)) return this.plan.linkFor(member);
    const point = joinPointOf(this.target, member);
    return this.plan.createLink(point, member.value);
  }

  /**
   * Takes off aspects that this proxy added, and says whether there were any. The wrappers stay the
   * same functions, as a frozen proxy's must.
   */
  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    const inherited = this.base?.aspects ?? [];
    const own = this.plan.aspects.slice(0, this.plan.aspects.length - inherited.length);
    const kept = own.filter((aspect) => !isUnwanted(aspect));
    this.isUndone = kept.length === 0;
    this.plan = Plan.for(this.target, [...kept, ...inherited]);
    const methods = [...(this.#methods?.values() ?? [this.#first])];
    const all = [...methods, ...methods.map((each) => each?.displaced)];
    for (const binding of [...all, ...(this.#accessors?.values() ?? [])]) {
      if (binding) binding.link = this.plan.createLink(binding.link.point, binding.link.inner);
    }
    return kept.length < own.length;
  }

  #bindOwnMembers(holder: object): void {
    for (const key of memberKeys(holder)) {
      for (const member of ownMembers(holder, key)) {
        const isAdvised = this.bind(member)?.link.layers.length;
        if (isAdvised && member.kind !== 'method') {
          this.accessorKeys = new Set(this.accessorKeys).add(key);
        }
      }
    }
  }

  #method(key: Key): Binding | undefined {
    if (this.#methods) return this.#methods.get(key);
    return this.#first?.key === key ? this.#first : undefined;
  }

  #keep(binding: Binding): Binding {
    const first = this.#first;
    if (!this.#methods && (!first || first.key === binding.key)) {
      this.#first = binding;
    } else {
      this.#methods ??= new Map(first && [[first.key, first]]);
      this.#methods.set(binding.key, binding);
    }
    return binding;
  }
}

/** The method that gave this function. One from a getter or from `Object.prototype` is none. */
function methodAt(holder: object, key: Key, value: Callable): Member | undefined {
  if (key === 'constructor' || isClass(value)) return undefined;
  const [member] = membersAt(holder, key);
  if (member) return member.kind === 'method' ? { ...member, value } : undefined;
  // What is left comes from `Object.prototype`, or from the `get` trap of somebody's Proxy.
  return key in Object.prototype ? undefined : { key, kind: 'method', owner: holder, value };
}
