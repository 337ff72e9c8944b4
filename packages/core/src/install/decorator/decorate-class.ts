import type { Definition } from '../../aspect/definition.js';
import { applies, type Placement } from '../../aspect/layers.js';
import { demandsOn, requireDemands } from '../../aspect/literals.js';
import { carrierOf } from '../../method/carrier.js';
import type { JoinPoint } from '../../method/join-point.js';
import { hostsOf, type Member, membersOf } from '../../method/members.js';
import { everyMethod, matches } from '../../pointcut/matcher.js';
import { Declarations } from '../declarations.js';
import { applyRewrites, planRewrites } from '../rewrite.js';

export function decorateClass(type: object, aspect: Definition): void {
  const hosts = hostsOf(type);
  requireDemands(demandsOn(type, [aspect]), hosts);

  const placement: Placement = { aspect, level: 'class' };
  const { readsMetadata, isWide } = aspect.matcher;
  // An annotation above this decorator is not there yet, so such a pointcut is matched later.
  const mayApply = (point: JoinPoint) =>
    readsMetadata ? isWide || matches(everyMethod, point) : applies(placement, point);

  const rewrites = hosts.flatMap((host) =>
    planRewrites(
      host,
      membersOf(host).filter((member) => !isStaticField(member)),
      (point) => (mayApply(point) ? [placement] : []),
    ),
  );
  applyRewrites(rewrites);
  for (const { host, links } of rewrites) {
    for (const link of links) Declarations.of(carrierOf(host)).record(link);
  }
}

/** A standard class decorator runs before static fields exist. Both modes must behave alike. */
function isStaticField({ owner, key }: Member): boolean {
  return typeof owner === 'function' && Object.prototype.propertyIsEnumerable.call(owner, key);
}
