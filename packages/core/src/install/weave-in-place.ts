import type { AspectList } from '../aspect/aspect-spec.js';
import { readAspects } from '../aspect/definition.js';
import { layersFor, place } from '../aspect/layers.js';
import { demandsOn, requireDemands } from '../aspect/literals.js';
import { describeValue } from '../errors/describe-value.js';
import { HeddleError } from '../errors/heddle-error.js';
import { hostsOf, isClass, isObject, membersOf } from '../method/members.js';
import { isOpenProxy } from './dynamic/proxy-class.js';
import { weavingOf } from './proxy/weaving.js';
import { applyRewrites, planRewrites } from './rewrite.js';

/**
 * Advises a class or an object by replacing its methods, and returns it. Calls that the target
 * makes to itself are advised, and `#private` members keep working. A class's statics are
 * included; its parent is left alone. If weaving fails, the target is as it was.
 */
export function weaveInPlace<Target extends object>(target: Target, aspects: AspectList): Target {
  checkTarget(target);
  const definitions = readAspects(aspects);
  const hosts = hostsOf(target);
  requireDemands(demandsOn(target, definitions), hosts);

  const placements = place(definitions, typeof target === 'function' ? 'class' : 'object');
  const rewrites = hosts.flatMap((host) =>
    planRewrites(host, membersOf(host), (point) => layersFor(placements, point)),
  );
  for (const link of rewrites.flatMap(({ links }) => links)) link.plan();
  applyRewrites(rewrites);
  return target;
}

function checkTarget(target: unknown): void {
  const refusal = (problem: string) =>
    new HeddleError('HEDDLE_INVALID_TARGET', `weaveInPlace(): ${problem}`);
  if (!isObject(target)) {
    throw refusal(`expected a class or an object, but got ${describeValue(target)}.`);
  }
  if (weavingOf(target) || isOpenProxy(target)) {
    throw refusal('this proxy has no methods of its own to replace. Use weave().');
  }
  const isLoneFunction =
    typeof target === 'function' &&
    !isClass(target) &&
    hostsOf(target).flatMap(membersOf).length === 0;
  if (isLoneFunction) {
    throw refusal(`${describeValue(target)} cannot be changed in place. Use weave().`);
  }
}
