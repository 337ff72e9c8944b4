import { DecoratedClass } from '../chain/decorated-class.js';
import { findRunner, runners } from '../chain/runners.js';
import { JoinPoint, type Naming, type Place } from '../method/join-point.js';
import type { Key, Member, MemberKind } from '../method/members.js';
import { getOrCreate, sharedWeakMap } from '../method/tables.js';

/** The last join point that each host's members got, by kind and key. */
const byHost = sharedWeakMap<object, KnownPoints>('join-points');

type KnownPoints = { readonly own: Place } & { [Kind in MemberKind]?: Map<Key, JoinPoint> };

/** A member has one join point on a host, however often it is woven. `perMethod` runs once for it. */
export function joinPointOf(host: object, member: Member, naming?: Naming): JoinPoint {
  if (naming?.name !== undefined || naming?.module !== undefined || naming?.hooks) {
    return joinPointOf(host, member).copy(naming);
  }
  const { key, kind, owner, value } = member;
  const runner = runners.get(value);
  if (runner && findRunner(host, member)) return runner.method.point;
  const beneath = (runner ?? DecoratedClass.find(owner)?.segmentsOf(member).at(-1))?.method.point;
  if (beneath && !runner && owner === host) return beneath;

  const original = beneath ? beneath.original : value;
  const known = getOrCreate(byHost, host, noPointsYet);
  known[kind] ??= new Map();
  const previous = known[kind].get(key);
  if (previous && previous.original === original) return previous;

  const declarer = beneath?.place?.owner ?? owner;
  const place = declarer === host ? known.own : { host, owner: declarer };
  const point = new JoinPoint(key, kind, original, place);
  // A spy or a patch is async if the method that it replaced is.
  point.isDeclaredAsync = (beneath ?? previous)?.describe().isAsync ?? false;
  known[kind].set(key, point);
  return point;
}

function noPointsYet(host: object): KnownPoints {
  return { own: { host, owner: host } };
}
