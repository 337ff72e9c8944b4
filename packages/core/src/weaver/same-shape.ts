import type { Layer } from '../aspect/layer.js';
import { routeOf, writtenOn } from '../chain/route.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable, Member } from '../method/members.js';

/** Leaves out the wrappers that a class can do without, and that its own code could notice. */
export class SameShape {
  readonly #firsts = new Map<Callable, { member: Member; layers: readonly Layer[] }>();
  readonly #aliases: [alias: Member, first: Member][] = [];

  /** Whether a member needs no wrapper of its own for the layers that select it. */
  spares(member: Member, point: JoinPoint, layers: readonly Layer[]): boolean {
    if (layers.length === 0) return false;
    const host = point.place?.host ?? member.owner;
    if (!isReplaceable(host, member)) return !layers.some(({ aspect }) => aspect.guard);
    // A guard and a cache go by the name and the class of a method, so neither may be shared.
    const mayShare = layers.every(({ aspect }) => !aspect.guard && !aspect.answers);
    const running = writtenOn(routeOf(member));
    if (layers.every(({ aspect }) => running.some((layer) => layer.aspect === aspect))) {
      return mayShare || member.owner === host;
    }
    return mayShare && member.owner === host && this.#isAlias(member, layers);
  }

  /** Gives each second name of a method the wrapper that its first name has got. */
  joinAliases(): void {
    for (const [alias, { owner, key }] of this.#aliases) {
      Object.defineProperty(alias.owner, alias.key, { value: Reflect.get(owner, key) });
    }
  }

  #isAlias(member: Member, layers: readonly Layer[]): boolean {
    if (member.kind !== 'method') return false;
    const first = this.#firsts.get(member.value);
    if (!first) this.#firsts.set(member.value, { member, layers });
    const isSame =
      first?.layers.length === layers.length &&
      first.layers.every(({ aspect }, index) => aspect === layers[index]?.aspect);
    if (isSame) this.#aliases.push([member, first.member]);
    return isSame;
  }
}

function isReplaceable(host: object, { key }: Member): boolean {
  const own = Object.getOwnPropertyDescriptor(host, key);
  return own ? Boolean(own.configurable || own.writable) : Object.isExtensible(host);
}
