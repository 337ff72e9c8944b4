import type { Definition } from '../../aspect/definition.js';
import type { Layer } from '../../aspect/layer.js';
import { layerOfDecorator } from '../../aspect/layers.js';
import { requireNames } from '../../aspect/required-names.js';
import { DecoratedClass } from '../../chain/decorated-class.js';
import { checkOrder } from '../../chain/resolve-chain.js';
import type { JoinPoint } from '../../method/join-point.js';
import type { Member } from '../../method/members.js';
import { hostsOf, isField, membersOf } from '../../method/members.js';
import { everyMethod, matches } from '../../pointcut/matcher.js';
import { forgetSightings, seeClassOf, seeDecorated } from '../gaps/inherit.js';
import { Selector } from '../gaps/selector.js';
import { requireMatchesOn } from '../gaps/unmatched.js';
import { refuseUnseenFields, sampleOf } from '../gaps/unseen-fields.js';
import { watchInstances } from '../gaps/watch-instances.js';
import { isGuardedClass, notePlaced } from '../placed-aspects.js';
import { Plan } from '../plan.js';
import { applyRewrites } from '../rewrite.js';

/**
 * Returns what takes the class's place, or nothing if it stays.
 *
 * @param whenComplete Runs its function once the static fields are there.
 */
export function decorateClass(
  type: object,
  aspect: Definition,
  whenComplete: (finish: () => void) => void = (finish) => finish(),
): object | undefined {
  const hosts = hostsOf(type);
  const withFields = () => [sampleOf(type), ...hosts.slice(1)];
  requireNames([aspect], type, aspect.guard ? withFields() : hosts);
  const verify = () => requireMatchesOn([aspect], type, withFields);
  seeDecorated(type);

  const plan = new Plan(selectFor(aspect), { notice: seeClassOf });
  for (const host of hosts) {
    const members = membersOf(host).filter((member) => !isStaticField(member));
    plan.add(host, members, DecoratedClass.on(host));
  }
  for (const { method } of plan.runners) checkOrder(method);
  applyRewrites(plan.rewrites);
  const isDeferred = aspect.matcher.readsMetadata;
  notePlaced(hosts, { aspects: [aspect], verify: isDeferred ? verify : undefined });
  for (const runner of plan.runners)
    (runner.method.decoratedClass as DecoratedClass).record(runner);
  if (!aspect.follows && !isGuardedClass(type)) return undefined;

  forgetSightings();
  const watched = watchInstances(type);
  refuseUnseenFields(type, [aspect]);
  whenComplete(() => {
    if (!isDeferred) verify();
    seeDecorated(type);
  });
  return watched === type ? undefined : watched;
}

function selectFor(aspect: Definition): (point: JoinPoint) => readonly Layer[] {
  const layers = layerOfDecorator(aspect, 'class');
  const selector = new Selector();
  const { readsMetadata: isDeferred, isWide } = aspect.matcher;
  return (point) => {
    if (!isDeferred) return selector.select(layers, point);
    if (!isWide && !matches(everyMethod, point)) return [];
    const aliases = aspect.guard ? selector.aliasesOf(point) : [];
    return aliases.length > 0 ? layers.map((layer) => ({ ...layer, aliases })) : layers;
  };
}

/** A standard class decorator runs before static fields exist. Both modes must behave alike. */
function isStaticField(member: Member): boolean {
  return typeof member.owner === 'function' && isField(member);
}
