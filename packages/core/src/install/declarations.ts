// What decorators have put on each class. A property cannot tell: the member may be private, or
// another library's decorator may have wrapped ours.
import type { Definition } from '../aspect/definition.js';
import type { Placement } from '../aspect/layers.js';
import { carrierOf, hostOfCarrier } from '../method/carrier.js';
import type { Key, Member } from '../method/members.js';
import { getOrCreate, sharedWeakMap } from '../method/tables.js';
import type { Link } from './link.js';

const byCarrier = sharedWeakMap<object, Declarations>('declarations');

export class Declarations {
  /** The aspects of each arrow-function field, outermost first. */
  readonly fields = new Map<Key, readonly Placement[]>();
  readonly #members = new Map<Key, Map<string, Link[]>>();
  #host: object | undefined;

  private constructor(readonly carrier: object) {}

  static of(carrier: object): Declarations {
    return getOrCreate(byCarrier, carrier, () => new Declarations(carrier));
  }

  static on(host: object): Declarations | undefined {
    const declarations = byCarrier.get(carrierOf(host));
    declarations?.locate(host);
    return declarations;
  }

  /** Every member's links, innermost first. */
  get all(): readonly (readonly Link[])[] {
    return [...this.#members.values()].flatMap((kinds) => [...kinds.values()]);
  }

  get isEmpty(): boolean {
    return this.#members.size === 0;
  }

  /** One member's links, innermost first. */
  linksOf({ key, kind }: Pick<Member, 'key' | 'kind'>): readonly Link[] {
    return this.#members.get(key)?.get(kind) ?? [];
  }

  /** Files a link as the outermost of its member. */
  record(link: Link): void {
    const kinds = getOrCreate(this.#members, link.point.key, () => new Map());
    const segments = getOrCreate(kinds, link.point.kind, () => []);
    if (segments.at(-1)?.origin === link.origin) segments.pop();
    for (const segment of segments) segment.run = undefined;
    segments.push(link);
    link.segments = segments;
  }

  /** Takes aspects off the members, and off the fields of instances to come. */
  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    let wasRemoved = false;
    for (const link of this.all.flat()) wasRemoved = link.remove(isUnwanted) || wasRemoved;
    for (const [key, placements] of this.fields) {
      const kept = placements.filter(({ aspect }) => !isUnwanted(aspect));
      this.fields.set(key, kept);
      wasRemoved ||= kept.length < placements.length;
    }
    return wasRemoved;
  }

  /** Tells the join points of standard decorators their class, given an instance or a subclass. */
  readonly locate = (receiver: unknown): void => {
    if (this.#host) return;
    const host = hostOfCarrier(this.carrier, receiver);
    if (!host) return;
    this.#host = host;
    for (const { point } of this.all.flat()) point.place ??= { host, owner: host };
  };
}
