// Changes the properties of an object, all of them or none.
import type { Placement } from '../aspect/layers.js';
import { HeddleError } from '../errors/heddle-error.js';
import type { JoinPoint } from '../method/join-point.js';
import { type Key, type Member, membersAt, ownMembers, setMember } from '../method/members.js';
import { joinPointOf } from './join-points.js';
import { type Inheritance, Link, links } from './link.js';
import { wrap } from './wrapper.js';

/** What a property is to become. Without a descriptor, it is deleted. */
export interface Rewrite {
  readonly host: object;
  readonly key: Key;
  readonly descriptor: PropertyDescriptor | undefined;
  /** The links that the new functions run, of which the first names the property in errors. */
  readonly links: readonly Link[];
}

/** Prepares wrappers for the members to which `select` gives aspects. Nothing is changed yet. */
export function planRewrites(
  host: object,
  members: readonly Member[],
  select: (point: JoinPoint) => readonly Placement[],
): Rewrite[] {
  const owners = new Map(members.map(({ key, owner }) => [key, owner]));
  return [...owners].flatMap(([key, owner]) => {
    const halves = ownMembers(owner, key).map((member) => {
      const point = joinPointOf(host, member);
      return { member, point, placements: select(point) };
    });
    if (halves.every(({ placements }) => placements.length === 0)) return [];

    const descriptor = { ...Object.getOwnPropertyDescriptor(owner, key) };
    if (owner !== host) Object.assign(descriptor, { enumerable: false, configurable: true });
    const made: Link[] = [];
    for (const { member, point, placements } of halves) {
      // Shadowing an inherited getter hides its setter too, so that needs a wrapper of its own.
      if (placements.length === 0 && owner === host) continue;
      const link = linkFor(host, member, point, placements);
      setMember(descriptor, member.kind, wrap(link, member.value));
      made.push(link);
    }
    return { host, key, descriptor, links: made };
  });
}

function linkFor(host: object, member: Member, point: JoinPoint, placements: readonly Placement[]) {
  if (member.owner !== host) return new Link({ point, placements, origin: inherit(host, member) });
  const current = links.get(member.value);
  return current?.isAt(host, member)
    ? current.extend(placements)
    : new Link({ point, placements, origin: member.value });
}

/** The parent stays live: if it is woven or spied on later, the child follows. */
function inherit(host: object, { key, kind }: Member): Inheritance {
  const parent = Object.getPrototypeOf(host);
  if (kind === 'method') return { holder: parent };
  const get = () => membersAt(parent, key).find((member) => member.kind === kind)?.value;
  return { holder: Object.defineProperty({}, key, { get }) };
}

export function applyRewrites(rewrites: readonly Rewrite[]): void {
  const undo: Rewrite[] = [];
  try {
    for (const rewrite of rewrites) {
      const descriptor = Object.getOwnPropertyDescriptor(rewrite.host, rewrite.key);
      if (!write(rewrite)) throw refusal(rewrite);
      undo.push({ ...rewrite, descriptor });
    }
  } catch (error) {
    for (const rewrite of undo) write(rewrite);
    throw error;
  }
}

function write({ host, key, descriptor }: Rewrite): boolean {
  return descriptor
    ? Reflect.defineProperty(host, key, descriptor)
    : Reflect.deleteProperty(host, key);
}

function refusal({ host, links: [link] }: Rewrite): HeddleError {
  const cause = Object.isFrozen(host)
    ? 'the target is frozen'
    : 'the property is read-only, or the target cannot be extended';
  return new HeddleError(
    'HEDDLE_INVALID_TARGET',
    `Cannot change ${link?.point.label} in place: ${cause}. weave() leaves its target untouched.`,
  );
}
