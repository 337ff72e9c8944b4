import type { AspectList } from '../aspect/aspect-spec.js';
import { type Definition, readAspects } from '../aspect/definition.js';
import { activateLayers } from '../aspect/layers.js';
import type { Runner } from '../chain/advised-method.js';
import { type AdvisedMethod, innerFunctionOf, isInherited } from '../chain/advised-method.js';
import { DecoratedClass } from '../chain/decorated-class.js';
import { stackOf } from '../chain/resolve-chain.js';
import { findRunner } from '../chain/runners.js';
import { wrap } from '../chain/wrapper.js';
import { HeddleError } from '../errors/heddle-error.js';
import { forgetPlaced } from '../install/placed-aspects.js';
import { functionRunnerOf } from '../install/proxy/lone-function.js';
import { stateOf } from '../install/proxy/proxy-state.js';
import { applyRewrites, type Rewrite } from '../install/rewrite.js';
import { hostsOf, type Key, memberKeys, ownMembers, SLOTS } from '../method/members.js';
import { copyMetadata } from '../method/metadata.js';
import { targetOf } from './proxies.js';
import { requireObject } from './require-object.js';
import { routesOf } from './routes.js';

type Filter = (aspect: Definition) => boolean;

/**
 * Takes the given aspects, or all, off whatever they were woven into. It changes that very value,
 * and returns it; for a proxy with no aspects left, it returns what `weave` was given.
 */
export function unweave<Value extends object>(value: Value, aspects?: AspectList): Value {
  requireObject('unweave()', value);
  const listed = aspects === undefined ? undefined : readAspects(aspects);
  const isUnwanted: Filter = (aspect) => listed?.includes(aspect) ?? true;

  const state = stateOf(value);
  const lone = functionRunnerOf(value);
  const proxied = state ?? lone;
  const wasRemoved = proxied ? proxied.remove(isUnwanted) : unweaveInPlace(value, isUnwanted);
  if (!wasRemoved && (listed || !proxied)) refuseInherited(value, isUnwanted);
  return state?.isUndone || lone?.method.layers.length === 0 ? targetOf(value) : value;
}

/** Says whether there was anything to take off. */
function unweaveInPlace(target: object, isUnwanted: Filter): boolean {
  const hosts = hostsOf(target);
  const rewrites = hosts.flatMap((host) =>
    memberKeys(host).flatMap((key) => planRemoval(host, key, isUnwanted)),
  );
  applyRewrites(rewrites);
  for (const host of hosts) forgetPlaced(host, isUnwanted);
  const decorated = hosts.flatMap((host) => DecoratedClass.find(host) ?? []);
  const affected = [...rewrites.flatMap(({ runners }) => runners), ...decorated];
  return affected.filter((each) => each.remove(isUnwanted)).length > 0;
}

interface Removal extends Rewrite {
  readonly runners: readonly Runner[];
}

function planRemoval(host: object, key: Key, isUnwanted: Filter): Removal[] {
  const woven = ownMembers(host, key).flatMap((member) => {
    const runner = findRunner(host, member);
    return runner ? { member, runner } : [];
  });
  const runners = woven.map(({ runner }) => runner);
  const point = runners.find(({ method }) => aspectsOf(method).some(isUnwanted))?.method.point;
  if (!point) return [];

  const isEmptied = (method: AdvisedMethod) => aspectsOf(method).every(isUnwanted);
  if (runners.every(({ method }) => isInherited(method) && isEmptied(method))) {
    return [{ host, key, descriptor: undefined, point, runners }];
  }
  const descriptor = { ...Object.getOwnPropertyDescriptor(host, key) };
  for (const { member, runner } of woven) {
    const { method } = runner;
    const restored = isEmptied(method) && !isInherited(method) && innerFunctionOf(method);
    // Decorators above the aspect filed their metadata under the wrapper.
    if (restored) copyMetadata(member.value, restored);
    // Subclasses and proxies notice the change because the wrapper is a new function.
    descriptor[SLOTS[member.kind]] = restored || wrap(runner, member.value);
  }
  return [{ host, key, descriptor, point, runners }];
}

/** Advice on the class cannot be taken off one instance. Returning in silence would mislead. */
function refuseInherited(target: object, isUnwanted: Filter): void {
  const methods = routesOf(target)
    .flat()
    .flatMap(({ method }) => stackOf(method));
  for (const method of methods) {
    const aspect = aspectsOf(method).find(isUnwanted);
    if (!aspect) continue;
    throw new HeddleError(
      'HEDDLE_INVALID_TARGET',
      `unweave(): aspect "${aspect.name}" on ${method.point.label} was not woven into this ` +
        'value, but into its class, a parent or its target. Unweave that.',
    );
  }
}

function aspectsOf({ layers, point }: AdvisedMethod): Definition[] {
  return activateLayers(layers, point).map(({ aspect }) => aspect);
}
