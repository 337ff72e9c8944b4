import type { Definition } from '../aspect/definition.js';
import { arrange, type Layer, layersFor, type Placement } from '../aspect/layers.js';
import { type Assumption, type Chain, planChain, type Run } from '../chain/chain.js';
import type { Factory } from '../chain/codegen.js';
import { compileChain } from '../chain/compile.js';
import type { JoinPoint } from '../method/join-point.js';
import type { Callable, Member } from '../method/members.js';
import { sharedWeakMap } from '../method/tables.js';

/** An inherited function, which is read from `holder` under the member's key when it is needed. */
export interface Inheritance {
  readonly holder: Assumption['holder'];
}

export interface LinkParts {
  readonly point: JoinPoint;
  readonly placements: readonly Placement[];
  /** What the advice goes around. */
  readonly origin: Callable | Inheritance;
  /** The fixed target of an arrow-function field. */
  readonly self?: object | undefined;
  /** Fills in the place of a join point that a standard decorator made. */
  readonly locate?: ((receiver: unknown) => void) | undefined;
}

/** The link behind each wrapper. */
export const links = sharedWeakMap<Callable, Link>('links');

/**
 * Aspects put on one function. A link over another link's wrapper takes in its aspects, so a call
 * runs one chain however the aspects got there.
 */
export class Link implements LinkParts {
  /** The chain, once a call has needed it. */
  run: Run | undefined = undefined;
  source: string | undefined = undefined;
  /** The generated code that this link's wrappers are made from. */
  entry: Factory | undefined = undefined;
  /** This member's links that other libraries' decorators keep apart, innermost first. */
  segments: readonly Link[] = [];

  readonly point: JoinPoint;
  readonly origin: Callable | Inheritance;
  readonly self: object | undefined;
  readonly locate: LinkParts['locate'];
  placements: readonly Placement[];

  constructor({ point, placements, origin, self, locate }: LinkParts) {
    this.point = point;
    this.placements = placements;
    this.origin = origin;
    this.self = self;
    this.locate = locate;
  }

  get isInherited(): boolean {
    return typeof this.origin !== 'function';
  }

  get inner(): Callable {
    const { origin, point } = this;
    return typeof origin === 'function' ? origin : (origin.holder[point.key] as Callable);
  }

  /** Matches the pointcuts. That is left until now so that every annotation is in place. */
  get layers(): readonly Layer[] {
    const layers = layersFor(this.placements, this.point);
    this.placements = layers;
    return layers;
  }

  /** Whether this is the link of that very member, not of one that was copied there. */
  isAt(host: object, { key, kind }: Pick<Member, 'key' | 'kind'>): boolean {
    this.locate?.(host);
    return this.point.place?.host === host && this.point.key === key && this.point.kind === kind;
  }

  /** A link with more aspects on the outside. This one, and its wrappers, stay as they are. */
  extend(outer: readonly Placement[]): Link {
    const isRepeated = ({ aspect, level }: Placement) =>
      outer.some((each) => each.aspect === aspect && each.level === level);
    const placements = [...outer, ...this.placements.filter((each) => !isRepeated(each))];
    const { entry, segments } = this;
    return Object.assign(new Link({ ...this, placements }), { entry, segments });
  }

  /** Takes aspects off, and says whether there were any. */
  remove(isUnwanted: (aspect: Definition) => boolean): boolean {
    const { layers } = this;
    this.placements = layers.filter(({ aspect }) => !isUnwanted(aspect));
    for (const link of [this, ...this.segments]) link.run = undefined;
    return this.placements.length < layers.length;
  }

  /** This link and those beneath it that join its chain, outermost first. */
  merged(): Link[] {
    const { host } = this.point.place ?? {};
    const inner = links.get(this.inner);
    inner?.locate?.(host);
    const joins = inner?.point.key === this.point.key && (inner.self ?? host) === host;
    return joins ? [this, ...inner.merged()] : [this];
  }

  /** The layers of this link's chain, in the order in which they run. */
  arranged(merged = this.merged()): Layer[] {
    const own = merged.flatMap((link) => link.layers);
    const { outside } = neighboursOf(this);
    const { inside } = neighboursOf(merged.at(-1) ?? this);
    const layersOf = (list: readonly Link[]) => list.toReversed().flatMap((link) => link.layers);
    return arrange([...layersOf(outside), ...own, ...layersOf(inside)]).filter((layer) =>
      own.includes(layer),
    );
  }

  plan(): Chain {
    const merged = this.merged();
    const assumptions = merged.flatMap(({ origin, inner }): Assumption[] =>
      typeof origin === 'function' ? [] : [{ holder: origin.holder, value: inner }],
    );
    return planChain(this.point, this.arranged(merged), (merged.at(-1) ?? this).inner, assumptions);
  }

  compile(receiver?: unknown): Run {
    this.locate?.(receiver);
    const stale: Run = (target, args) => this.compile()(target, args);
    const { run, source } = compileChain(this.plan(), stale);
    this.run = run;
    this.source = source;
    return run;
  }
}

/** The segments of a link's member that lie inside it and outside it, innermost first. */
function neighboursOf({ segments, origin }: Link): { inside: Link[]; outside: Link[] } {
  const index = segments.findIndex((segment) => segment.origin === origin);
  return { inside: segments.slice(0, index), outside: segments.slice(index + 1) };
}
