import { JoinPoint } from '../method/join-point.js';
import type { Key, Member } from '../method/members.js';
import { getOrCreate, sharedWeakMap } from '../method/tables.js';
import { Declarations } from './declarations.js';
import { links } from './link.js';

const byHost = sharedWeakMap<object, Map<Key, Record<string, JoinPoint>>>('join-points');

/** A member's one join point on a host, however often it is woven; `perMethod` state hangs on it. */
export function joinPointOf(host: object, member: Member): JoinPoint {
  const { key, kind, owner, value } = member;
  const link = links.get(value);
  if (link?.isAt(host, member)) return link.point;
  const beneath = (link ?? Declarations.on(owner)?.linksOf(member)[0])?.point;
  if (beneath && !link && owner === host) return beneath;

  const original = beneath ? beneath.original : value;
  const byKey = getOrCreate(byHost, host, () => new Map());
  const known = getOrCreate(byKey, key, () => ({}));
  const previous = known[kind];
  if (previous && previous.original === original) return previous;

  const point = new JoinPoint(key, kind, original, { host, owner: beneath?.place?.owner ?? owner });
  // A spy or a patch stands for the method that it replaced.
  point.isDeclaredAsync = (beneath ?? previous)?.method.isAsync ?? false;
  known[kind] = point;
  return point;
}
