import type { Layer } from '../aspect/layer.js';
import type { Runner } from '../chain/advised-method.js';
import { DecoratedClass } from '../chain/decorated-class.js';
import { resolveChain, stackOf } from '../chain/resolve-chain.js';
import { runners } from '../chain/runners.js';
import { functionRunnerOf } from '../install/proxy/lone-function.js';
import { stateOf } from '../install/proxy/proxy-state.js';
import { ancestry, hostsOf, type Member, membersOf } from '../method/members.js';
import type { MethodInfo } from '../method/method-info.js';

/**
 * The runners that a call to one member goes through, outermost first. There is more than one only
 * where another library's decorator sits between two aspects.
 */
export type Route = readonly Runner[];

/** The route of each member of a value. That of a member without advice may be empty. */
export function routesOf(value: object): Route[] {
  const lone = functionRunnerOf(value);
  if (lone) return [[lone]];

  const state = stateOf(value);
  if (state) {
    const { target, options } = state;
    const callee = functionRunnerOf(options.callee);
    const members = [...membersOf(target), ...membersOf(options.introduced ?? null)];
    const through = members.map((member) => routeOf(member, state.bind(member)?.runner));
    return [...(callee ? [[callee]] : []), ...through, ...privateRoutes(target)];
  }

  return hostsOf(value).flatMap((host) => [
    ...membersOf(host).map((member) => routeOf(member)),
    ...privateRoutes(host),
  ]);
}

export function routeOf(member: Member, top = runners.get(member.value)): Route {
  top?.method.decoratedClass?.locate(member.owner);
  const stack = top ? stackOf(top.method) : [];
  const owner = stack.at(-1)?.point.place?.owner ?? member.owner;
  const hidden = (DecoratedClass.find(owner)?.segmentsOf(member) ?? []).filter(
    (segment) => !stack.some(({ inner }) => inner === segment.method.inner),
  );
  return top ? [top, ...hidden] : hidden;
}

const PREFIXES = { method: '', function: '', getter: 'get ', setter: 'set ' };

/** A member's name, after `static`, `get` or `set` where that applies. */
export function titleOf({ isStatic, kind, name }: MethodInfo): string {
  return `${isStatic ? 'static ' : ''}${PREFIXES[kind]}${name}`;
}

/** The layers that a call on a route runs, outermost first. */
export function layersOn(route: Route): Layer[] {
  return route.flatMap(({ method }) => resolveChain(method).layers);
}

function privateRoutes(host: object): Route[] {
  return ancestry(host).flatMap((owner) => {
    const decorated = DecoratedClass.find(owner);
    const points = new Set(decorated?.runners.map(({ method }) => method.point));
    return [...points]
      .filter(({ key, name }) => name.startsWith('#') && !Object.hasOwn(owner, key))
      .map((point) => decorated?.segmentsOf(point) ?? []);
  });
}
