import { Declarations } from '../install/declarations.js';
import { type Link, links } from '../install/link.js';
import { functionLinkOf } from '../install/proxy/lone-function.js';
import { weavingOf } from '../install/proxy/weaving.js';
import { ancestry, hostsOf, type Member, membersOf } from '../method/members.js';

/**
 * For each member of a value, the links whose chains a call runs through, outermost first. There
 * is more than one only where another library's decorator sits between two aspects.
 */
export function chainsOf(value: object): Link[][] {
  const lone = functionLinkOf(value);
  if (lone) return [[lone]];

  const weaving = weavingOf(value);
  if (weaving) {
    const { target, introduced } = weaving;
    const members = [...membersOf(target), ...membersOf(introduced ?? null)];
    const through = members.map((member) => withHidden(weaving.bind(member)?.link, member));
    return [...through, ...privateChains(target)];
  }

  return hostsOf(value).flatMap((host) => [
    ...membersOf(host).map((member) => withHidden(links.get(member.value), member)),
    ...privateChains(host),
  ]);
}

function withHidden(top: Link | undefined, member: Member): Link[] {
  top?.locate?.(member.owner);
  const merged = top?.merged() ?? [];
  const owner = merged.at(-1)?.point.place?.owner ?? member.owner;
  const hidden = (Declarations.on(owner)?.linksOf(member) ?? []).filter(
    (segment) => !merged.some((link) => link.origin === segment.origin),
  );
  return [...merged.slice(0, 1), ...hidden.toReversed()];
}

function privateChains(host: object): Link[][] {
  return ancestry(host).flatMap((owner) =>
    (Declarations.on(owner)?.all ?? [])
      .filter(([link]) => link && !Object.hasOwn(owner, link.point.key))
      .filter(([link]) => link?.point.name.startsWith('#'))
      .map((segments) => segments.toReversed()),
  );
}
