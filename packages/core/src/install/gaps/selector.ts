import type { Definition } from '../../aspect/definition.js';
import type { Layer } from '../../aspect/layer.js';
import { isOpenedFor, keepLayers } from '../../aspect/layers.js';
import { requireAsync } from '../../aspect/needs-async.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { writtenOn } from '../../chain/route.js';
import { originalOf } from '../../chain/runners.js';
import { JoinPoint } from '../../method/join-point.js';
import type { Callable, Member } from '../../method/members.js';
import { membersAt, membersOf } from '../../method/members.js';
import { getOrCreate } from '../../method/tables.js';
import { matches } from '../../pointcut/matcher.js';
import { isBuiltIn } from '../built-ins.js';
import { joinPointOf } from '../join-points.js';
import { gapError } from './gap.js';

/** Tests pointcuts on the members of some hosts, which must not change while it is in use. */
export class Selector {
  /** For each host, its methods by the function that they run. */
  #namesakes: Map<object, Map<unknown, Member[]>> | undefined = undefined;

  /** Returns the layers that match. Fails if one cannot advise the member, or must not miss it. */
  select(layers: readonly Layer[], point: JoinPoint): readonly Layer[] {
    const matching = keepLayers(layers, this.#isSelected, point);
    for (const { aspect } of matching) if (aspect.needsAsync) requireAsync(aspect, point);
    return matching;
  }

  readonly #isSelected = (layer: Layer, point: JoinPoint): boolean => {
    const { aspect } = layer;
    if (this.matches(aspect, point)) return true;
    const reason = aspect.follows && nearMissOf(aspect, point);
    if (!reason || isOpenedFor(layer, point)) return false;
    throw gapError(aspect, point, reason);
  };

  /** A guard also matches a second name for a function that it matches. */
  matches({ matcher, guard, hasPointcut }: Definition, point: JoinPoint): boolean {
    if (matches(matcher, point)) return true;
    return guard && hasPointcut && this.aliasesOf(point).some((each) => matches(matcher, each));
  }

  aliasesOf({ place, key, kind, original }: JoinPoint): JoinPoint[] {
    if (!place || !original || kind !== 'method' || place.hooks?.includes(key)) return [];
    const { host } = place;
    this.#namesakes ??= new Map();
    const byBody = getOrCreate(this.#namesakes, host, groupByBody);
    return (byBody.get(bodyOf(host, original)) ?? [])
      .filter((member) => member.key !== key)
      .map((member) => joinPointOf(host, member, place));
  }
}

function groupByBody(host: object): Map<unknown, Member[]> {
  const groups = new Map<unknown, Member[]>();
  for (const member of membersOf(host).filter(({ kind }) => kind === 'method')) {
    getOrCreate(groups, bodyOf(host, member.value), () => []).push(member);
  }
  return groups;
}

/** The function that the user wrote, behind a wrapper or behind `this.save.bind(this)`. */
export function bodyOf(host: object, fn: Callable): Callable {
  return originalOf(methodBoundBy(host, fn)?.value ?? fn);
}

/** The inherited method that a bound function is named after. */
export function methodBoundBy(host: object, { name }: Callable): Member | undefined {
  if (typeof name !== 'string' || !name.startsWith('bound ')) return undefined;
  return membersAt(Object.getPrototypeOf(host), name.slice('bound '.length))[0];
}

/** Why a pointcut leaves out a member that it would otherwise match, if it is by an accident. */
export function nearMissOf(
  aspect: Definition,
  point: JoinPoint,
): 'not async' | 'getter' | undefined {
  const { key, kind, original, place } = point;
  if (kind === 'setter' || !place || (kind !== 'function' && isBuiltIn(place.owner)))
    return undefined;
  if (kind !== 'getter') {
    const asIfAsync = Object.assign(point.copy(), { isDeclaredAsync: true });
    return matches(aspect.matcher, asIfAsync) ? 'not async' : undefined;
  }
  const asMethod = new JoinPoint(key, 'method', original, place);
  if (!matches(aspect.matcher, asMethod) || !givesFunction(place.owner, original)) return undefined;
  const below = DecoratedClass.find(place.owner)?.segmentsOf(asMethod) ?? [];
  return writtenOn(below).some((layer) => layer.aspect.name === aspect.name) ? undefined : 'getter';
}

/** `@autobind` turns a method into a getter. A getter that the class itself declares never runs here. */
function givesFunction(owner: object, getter: Callable | undefined): boolean {
  if (!getter || getter.name.startsWith('get ')) return false;
  try {
    return typeof getter.call(Object.create(owner)) === 'function';
  } catch {
    return false;
  }
}
