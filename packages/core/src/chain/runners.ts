import type { Callable, Member } from '../method/members.js';
import { sharedWeakMap } from '../method/tables.js';
import type { Runner } from './advised-method.js';

/** The runner behind each wrapper. */
export const runners = sharedWeakMap<Callable, Runner>('runners');

/** The runner of a host's own member. Returns `undefined` for a wrapper that was copied there. */
export function findRunner(host: object, { key, kind, value }: Member): Runner | undefined {
  const runner = runners.get(value);
  if (!runner) return undefined;
  const { point, decoratedClass } = runner.method;
  decoratedClass?.locate(host);
  return point.place?.host === host && point.key === key && point.kind === kind
    ? runner
    : undefined;
}

/** The function that the user wrote, if this is a wrapper of it. */
export function originalOf(fn: Callable): Callable {
  return runners.get(fn)?.method.point.original ?? fn;
}
