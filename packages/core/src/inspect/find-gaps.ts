import type { Definition } from '../aspect/definition.js';
import type { Layer } from '../aspect/layer.js';
import { DecoratedClass } from '../chain/decorated-class.js';
import { runners } from '../chain/runners.js';
import { isBuiltIn } from '../install/built-ins.js';
import { copyOf, joinPointOf } from '../install/join-points.js';
import { type Placed, placedOn } from '../install/placed-aspects.js';
import { methodNamesOf } from '../install/proxy/followable.js';
import { type ProxyState, stateOf } from '../install/proxy/proxy-state.js';
import type { JoinPoint } from '../method/join-point.js';
import {
  ancestry,
  classOfPrototype,
  hostsOf,
  type Member,
  memberKeys,
  membersAt,
  membersOf,
  ownMembers,
} from '../method/members.js';
import { matches } from '../pointcut/matcher.js';
import { layersOn, routeOf, titleOf } from './advised-members.js';
import { requireObject } from './require-object.js';

/** A member that an aspect seems meant for, and misses. */
export interface Gap {
  /** Its name, after `static` where that applies. */
  readonly method: string;
  /** The name of the aspect. */
  readonly aspect: string;
  readonly reason:
    | 'override'
    | 'new method'
    | 'field'
    | 'getter'
    | 'not async'
    | 'inherited'
    | 'assigned later';
}

/** A debounced function has helpers such as `cancel`. With more, a function is taken for a client. */
const MAX_HELPERS = 4;

export interface Miss {
  readonly point: JoinPoint;
  readonly aspect: Definition;
  readonly reason: Gap['reason'];
}

/**
 * Lists the members that an aspect on the class or on a parent seems meant for, and misses. Only an
 * instance shows the arrow-function fields.
 */
export function findGaps(classOrInstance: object): Gap[] {
  requireObject('findGaps()', classOrInstance);
  const gaps = findMisses(classOrInstance).map(({ point, aspect, reason }) => ({
    method: titleOf(point.describe()),
    aspect: aspect.name,
    reason,
  }));
  return [...new Map(gaps.map((gap) => [`${gap.aspect} ${gap.method}`, gap])).values()];
}

/** @param isWanted Picks the aspects to look at. Where it picks none, no member is examined. */
export function findMisses(
  value: object,
  isWanted: (aspect: Definition) => boolean = () => true,
): Miss[] {
  const state = stateOf(value);
  return hostsOf(state?.target ?? value).flatMap((host) => {
    const placements = [
      ...ancestry(host).flatMap((on) => placedOn(on).map((placed) => ({ on, placed }))),
      ...(state ? [{ on: host, placed: state.cache }] : []),
    ].filter(({ placed }) => placed.aspects.some(isWanted));
    const decorated = ancestry(host).slice(1).filter(mayHaveDecorators);
    if (placements.length === 0 && decorated.length === 0) return [];
    return membersOf(host).flatMap((member) => {
      const mayOverride = decorated.some((parent) => parent !== member.owner);
      const overridden = mayOverride ? overriddenAspects(member).filter(isWanted) : [];
      if (placements.length === 0 && overridden.length === 0) return [];
      if (isBuiltIn(member.owner) || !actsAsMethod(member)) return [];
      const misses = missesOf(host, member, state, overridden, placements);
      return misses.filter(({ aspect }) => isWanted(aspect));
    });
  });
}

function missesOf(
  host: object,
  member: Member,
  state: ProxyState | undefined,
  overridden: readonly Definition[],
  placements: readonly { readonly on: object; readonly placed: Placed }[],
): Miss[] {
  const point = joinPointOf(host, { ...member, kind: 'method' });
  const misses = [
    ...overridden.map((aspect) => ({ aspect, reason: 'override' as const })),
    ...placements.flatMap(({ on, placed }) => meantFor(point, member, on, placed)),
  ];
  if (misses.length === 0) return [];
  const running = layersOn(routeOf(member, state?.bind(member)?.runner));
  return misses
    .filter(({ aspect }) => !running.some((layer) => standsFor(layer, aspect)))
    .filter(({ aspect }) => !point.original || !aspect.hasDeclined(point.original))
    .map((miss) => ({ ...miss, point }));
}

/** A member's own rule stands for its parent's. A weaver's general rule does not. */
function standsFor({ aspect, level }: Layer, missed: Definition): boolean {
  return aspect === missed || (aspect.name === missed.name && level !== 'weaver');
}

/** A mixin may have copied a decorated method to an object that has no decorator itself. */
function mayHaveDecorators(owner: object): boolean {
  const isWrapper = ({ value }: Member) => runners.has(value);
  return (
    DecoratedClass.find(owner) !== undefined ||
    memberKeys(owner).some((key) => ownMembers(owner, key).some(isWrapper))
  );
}

/** The decorators of the methods that this member overrides. */
function overriddenAspects({ owner, key }: Member): Definition[] {
  return ancestry(Object.getPrototypeOf(owner))
    .flatMap((parent) => ownMembers(parent, key))
    .flatMap((member) => routeOf(member).flatMap(({ method }) => method.layers))
    .filter(({ level }) => level === 'method')
    .map(({ aspect }) => aspect);
}

/** The aspects that were put on the object `on`, and whose pointcuts select this member. */
function meantFor(own: JoinPoint, member: Member, on: object, { aspects, naming }: Placed) {
  const point = copyOf(own, naming ?? {});
  const asIfAsync = Object.assign(copyOf(point, {}), { isDeclaredAsync: true });
  return aspects.flatMap((aspect) => {
    if (matches(aspect.matcher, point)) return { aspect, reason: reasonFor(member, on) };
    return matches(aspect.matcher, asIfAsync) ? { aspect, reason: 'not async' as const } : [];
  });
}

function reasonFor({ key, kind, owner }: Member, on: object): Gap['reason'] {
  if (kind === 'getter') return 'getter';
  if (isField(owner, key) && (owner !== on || typeof on === 'function')) return 'field';
  if (owner === on) return 'assigned later';
  if (ancestry(on).includes(owner)) return 'inherited';
  return membersAt(on, key).length > 0 ? 'override' : 'new method';
}

function isField(owner: object, key: Member['key']): boolean {
  return !classOfPrototype(owner) && Object.prototype.propertyIsEnumerable.call(owner, key);
}

function actsAsMethod({ key, kind, owner, value }: Member): boolean {
  if (kind === 'getter') return givesFunction(owner, value);
  if (kind === 'setter') return false;
  if (!isField(owner, key)) return true;
  // `this.save = this.save.bind(this)` runs the method's advice. A client, such as knex, is no method.
  const isBoundMethod =
    value.name === `bound ${String(key)}` &&
    membersAt(Object.getPrototypeOf(owner), key).length > 0;
  return !isBoundMethod && methodNamesOf(value).length <= MAX_HELPERS;
}

/** `@autobind` turns a method into a getter. A getter that the class itself declares never runs here. */
function givesFunction(owner: object, getter: Member['value']): boolean {
  if (getter.name.startsWith('get ')) return false;
  try {
    return typeof getter.call(Object.create(owner)) === 'function';
  } catch {
    return false;
  }
}
