import type { Layer } from '../aspect/layer.js';
import type { Member } from '../method/members.js';
import type { Runner } from './advised-method.js';
import { DecoratedClass } from './decorated-class.js';
import { stackOf } from './resolve-chain.js';
import { runners } from './runners.js';

/**
 * The runners that a call to one member goes through, outermost first. There is more than one only
 * where another library's decorator sits between two aspects.
 */
export type Route = readonly Runner[];

export function routeOf(member: Member, top = runners.get(member.value)): Route {
  top?.method.decoratedClass?.locate(member.owner);
  const stack = top ? stackOf(top.method) : [];
  const owner = stack.at(-1)?.point.place?.owner ?? member.owner;
  const hidden = (DecoratedClass.find(owner)?.segmentsOf(member) ?? []).filter(
    (segment) => !stack.some(({ inner }) => inner === segment.method.inner),
  );
  return top ? [top, ...hidden] : hidden;
}

/** The layers on a route, as they were written. It runs no pointcut and no `perMethod`. */
export function writtenOn(route: Route): Layer[] {
  return route.flatMap(({ method }) => stackOf(method)).flatMap(({ layers }) => layers);
}
