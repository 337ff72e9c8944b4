import type { Definition } from '../../aspect/definition.js';
import { layerOfDecorator, matchLayers } from '../../aspect/layers.js';
import { requireNames } from '../../aspect/required-names.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { checkOrder } from '../../chain/resolve-chain.js';
import type { JoinPoint } from '../../method/join-point.js';
import { hostsOf, type Member, membersOf } from '../../method/members.js';
import { everyMethod, matches } from '../../pointcut/matcher.js';
import { notePlaced } from '../placed-aspects.js';
import { Plan } from '../plan.js';
import { applyRewrites } from '../rewrite.js';

export function decorateClass(type: object, aspect: Definition): void {
  const hosts = hostsOf(type);
  requireNames([aspect], type, hosts);

  const layers = layerOfDecorator(aspect, 'class');
  const { readsMetadata: isDeferred, isWide } = aspect.matcher;
  const select = (point: JoinPoint) => {
    if (!isDeferred) return matchLayers(layers, point);
    return isWide || matches(everyMethod, point) ? layers : [];
  };

  const plan = new Plan(select);
  for (const host of hosts) {
    const members = membersOf(host).filter((member) => !isStaticField(member));
    plan.add(host, members, DecoratedClass.on(host));
  }
  for (const { method } of plan.runners) checkOrder(method);
  applyRewrites(plan.rewrites);
  notePlaced(hosts, { aspects: [aspect] });
  for (const runner of plan.runners)
    (runner.method.decoratedClass as DecoratedClass).record(runner);
}

/** A standard class decorator runs before static fields exist. Both modes must behave alike. */
function isStaticField({ owner, key }: Member): boolean {
  return typeof owner === 'function' && Object.prototype.propertyIsEnumerable.call(owner, key);
}
