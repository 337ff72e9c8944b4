import type { Definition } from '../../aspect/definition.js';
import { type Placement, place } from '../../aspect/layers.js';
import { type Demand, demandsOn, isMetBy } from '../../aspect/literals.js';
import type { JoinPoint } from '../../method/join-point.js';
import { type Callable, type Key, type Member, membersOf } from '../../method/members.js';
import { joinPointOf } from '../join-points.js';
import { Link } from '../link.js';
import { WeakTrie } from '../weak-trie.js';

const plans = new WeakTrie<Plan>();
const NO_PROTOTYPE: object = Object.freeze(Object.create(null));

/** The work of weaving one class with one list of aspects, which all its instances share. */
export class Plan {
  /** The names in pointcuts that the class lacks, so that each instance must have them. */
  readonly demands: readonly Demand[];
  /** The keys of the class's advised getters and setters, if it has any. */
  readonly accessorKeys: ReadonlySet<Key> | undefined;
  readonly #placements: readonly Placement[];
  readonly #links = {
    method: new Map<Key, Link>(),
    getter: new Map<Key, Link>(),
    setter: new Map<Key, Link>(),
  };

  private constructor(
    readonly prototype: object,
    readonly aspects: readonly Definition[],
  ) {
    this.#placements = place(aspects, 'object');
    this.demands = demandsOn(prototype, aspects).filter((demand) => !isMetBy(prototype, demand));
    const advised = membersOf(prototype).filter(
      (member) => this.linkFor(member).layers.length > 0 && member.kind !== 'method',
    );
    this.accessorKeys = advised.length > 0 ? new Set(advised.map(({ key }) => key)) : undefined;
  }

  static for(target: object, aspects: readonly Definition[]): Plan {
    const prototype = Object.getPrototypeOf(target) ?? NO_PROTOTYPE;
    const node = plans.at(prototype, aspects);
    node.value ??= new Plan(prototype, aspects);
    return node.value;
  }

  /** The link of an inherited method, if the method is still that function. */
  knownLink(key: Key, value: Callable): Link | undefined {
    const link = this.#links.method.get(key);
    return link?.origin === value ? link : undefined;
  }

  /** The link of an inherited member. */
  linkFor(member: Member): Link {
    let link = this.#links[member.kind].get(member.key);
    if (link?.origin !== member.value) {
      link = this.createLink(joinPointOf(this.prototype, member), member.value);
      this.#links[member.kind].set(member.key, link);
    }
    return link;
  }

  /** Makes a link, and fails now if its chain could not be built. */
  createLink(point: JoinPoint, origin: Callable): Link {
    const link = new Link({ point, placements: this.#placements, origin });
    if (link.layers.length > 0) link.plan();
    return link;
  }
}
