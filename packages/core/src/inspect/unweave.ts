import type { AspectList } from '../aspect/aspect-spec.js';
import { type Definition, readAspects } from '../aspect/definition.js';
import { HeddleError } from '../errors/heddle-error.js';
import { Declarations } from '../install/declarations.js';
import { type Link, links } from '../install/link.js';
import { functionLinkOf } from '../install/proxy/lone-function.js';
import { weavingOf } from '../install/proxy/weaving.js';
import { applyRewrites, type Rewrite } from '../install/rewrite.js';
import { wrap } from '../install/wrapper.js';
import { hostsOf, type Key, memberKeys, ownMembers, SLOTS } from '../method/members.js';
import { copyMetadata } from '../method/metadata.js';
import { chainsOf } from './advised-members.js';
import { targetOf } from './proxies.js';
import { requireObject } from './require-object.js';

type Filter = (aspect: Definition) => boolean;

/**
 * Takes the given aspects, or all, off whatever they were woven into. It changes that very value,
 * and returns it; for a proxy with no aspects left, it returns what `weave` was given.
 */
export function unweave<Value extends object>(value: Value, aspects?: AspectList): Value {
  requireObject('unweave()', value);
  const listed = aspects === undefined ? undefined : readAspects(aspects);
  const isUnwanted: Filter = (aspect) => listed?.includes(aspect) ?? true;

  const weaving = weavingOf(value);
  const lone = functionLinkOf(value);
  const proxied = weaving ?? lone;
  const wasRemoved = proxied ? proxied.remove(isUnwanted) : unweaveInPlace(value, isUnwanted);
  if (!wasRemoved && (listed || !proxied)) refuseInherited(value, isUnwanted);
  return weaving?.isUndone || lone?.layers.length === 0 ? targetOf(value) : value;
}

/** Says whether there was anything to take off. */
function unweaveInPlace(target: object, isUnwanted: Filter): boolean {
  const hosts = hostsOf(target);
  const rewrites = hosts.flatMap((host) =>
    memberKeys(host).flatMap((key) => planRemoval(host, key, isUnwanted)),
  );
  applyRewrites(rewrites);
  const declared = hosts.flatMap((host) => Declarations.on(host) ?? []);
  const affected = [...rewrites.flatMap((rewrite) => rewrite.links), ...declared];
  return affected.filter((each) => each.remove(isUnwanted)).length > 0;
}

function planRemoval(host: object, key: Key, isUnwanted: Filter): Rewrite[] {
  const woven = ownMembers(host, key).flatMap((member) => {
    const link = links.get(member.value);
    return link?.isAt(host, member) ? { member, link } : [];
  });
  const wovenLinks = woven.map(({ link }) => link);
  if (!wovenLinks.some((link) => link.layers.some(({ aspect }) => isUnwanted(aspect)))) return [];

  const isEmptied = (link: Link) => link.layers.every(({ aspect }) => isUnwanted(aspect));
  if (wovenLinks.every((link) => link.isInherited && isEmptied(link))) {
    return [{ host, key, descriptor: undefined, links: wovenLinks }];
  }
  const descriptor = { ...Object.getOwnPropertyDescriptor(host, key) };
  for (const { member, link } of woven) {
    const isRestored = isEmptied(link) && !link.isInherited;
    // Decorators above the aspect filed their metadata under the wrapper.
    if (isRestored) copyMetadata(member.value, link.inner);
    // The wrapper is a new one, by which subclasses and proxies notice the change.
    descriptor[SLOTS[member.kind]] = isRestored ? link.inner : wrap(link, member.value);
  }
  return [{ host, key, descriptor, links: wovenLinks }];
}

/** Returning as if the advice were gone would mislead; changing the class would reach others. */
function refuseInherited(target: object, isUnwanted: Filter): void {
  for (const link of chainsOf(target).flatMap((chain) => chain.flatMap((top) => top.merged()))) {
    const layer = link.layers.find(({ aspect }) => isUnwanted(aspect));
    if (!layer) continue;
    throw new HeddleError(
      'HEDDLE_INVALID_TARGET',
      `unweave(): aspect "${layer.aspect.name}" on ${link.point.label} was not woven into this ` +
        'value, but into its class, a parent or its target. Unweave that.',
    );
  }
}
