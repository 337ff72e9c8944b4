// What a container asks about guards. They are known by their trait, whatever their names.
import { needsInsider } from '../install/proxy/self-calls.js';
import type { Key } from '../method/members.js';
import { layersOn, routesOf } from './routes.js';

/** The keys of the instance members of a class on which a guard runs. */
export function guardedKeysOf(type: object): Key[] {
  return [...new Set(guardsOn(type).map(({ key }) => key))];
}

/**
 * Whether an instance may call a method of its own past a guard that a weaver has put on a
 * subclass. A proxy that stands for that subclass then needs `selfCalls`.
 *
 * @param hooks Methods that only the container calls. Their calls do not count.
 * @throws `HEDDLE_GAP` if no proxy could see such a call.
 */
export function needsSelfCalls(instance: object, subclass: object, hooks: readonly Key[]): boolean {
  const placed = guardsOn(subclass).filter(({ level }) => level === 'weaver');
  const needs = [...new Set(placed.map(({ aspect }) => aspect))].map((guard) => {
    const keys = placed.filter(({ aspect }) => aspect === guard).map(({ key }) => key);
    return needsInsider(instance, guard, ({ key }) => keys.includes(key) || hooks.includes(key));
  });
  return needs.includes(true);
}

function guardsOn(type: object) {
  return routesOf(type).flatMap((route) => {
    const method = route[0]?.method.point.describe();
    if (!method || method.isStatic) return [];
    return layersOn(route)
      .filter(({ aspect }) => aspect.guard)
      .map(({ aspect, level }) => ({ key: method.key, aspect, level }));
  });
}
